#include "app/cli/commands.h"
#include "app/reference/reference.h"
#include "core/base/text.h"

namespace polewright {
namespace {

/// Text that roff prints as it is, each of its lines on a new one.
std::string roff(std::string_view text)
{
    std::string escaped = "\\&"; // Keeps a leading point or apostrophe from being a request.
    for (const char c : text) {
        if (c == '\n')
            escaped += "\n.br\n\\&";
        else if (c == '\\')
            escaped += "\\e";
        else if (c == '-')
            escaped += "\\-";
        else if (c == '|')
            escaped += "|\\:"; // A long list of choices may break here.
        else
            escaped += c;
    }
    return escaped;
}

std::string pageHead(const std::string& name, const std::string& summary, const std::string& date)
{
    return ".TH " + name + " 1 " + date + " \"Polewright " POLEWRIGHT_VERSION "\"\n.nh\n.ad l\n.SH NAME\n" +
           name + " \\- " + summary + "\n.SH SYNOPSIS\n";
}

std::string synopsisOf(const Command& command)
{
    std::string synopsis = "\\fB" + roff("polewright-cli " + command.name) + "\\fR";
    for (const Parameter& parameter : command.parameters) {
        if (parameter.isRequired())
            synopsis += ' ' + roff(trim(parameter.name + ' ' + parameter.syntax));
        else if (!parameter.isFlag())
            synopsis += " [" + roff(parameter.name) + ']';
    }
    return synopsis + " [OPTION...]\n";
}

} // namespace

std::string overviewManPage(std::span<const Command> commands, const std::string& date)
{
    std::string page = pageHead("polewright-cli", commandLineSummary, date) + R"(.B polewright\-cli
COMMAND [ARGUMENT...]
.br
.B polewright\-cli
\-\-help | \-\-version
.SH DESCRIPTION
The command line of Polewright.
It needs no display.
Results go to the standard output, as JSON with
.BR \-\-json ;
progress, warnings and errors go to the standard error.
An output file appears whole or not at all.
Channels count from 1.
.SH COMMANDS
Each has its own page, such as
.BR polewright\-cli\-design (1).
)";
    for (const Command& command : commands)
        page += ".TP\n.B " + command.name + '\n' + roff(command.summary) + '\n';
    return page + R"(.SH EXIT STATUS
0 on success, 1 on bad input or a failure, and 2 on bad usage.
.SH SEE ALSO
.BR polewright (1),
whose F1 key opens the manual.
)";
}

std::string commandManPage(const Command& command, const std::string& date)
{
    std::string page = pageHead("polewright-cli-" + command.name, command.summary, date) +
                       synopsisOf(command) + ".SH ARGUMENTS\n";
    std::vector<std::string> headings;
    for (const Parameter& parameter : command.parameters) {
        if (std::ranges::find(headings, parameter.heading) == headings.end())
            headings.push_back(parameter.heading);
    }
    for (const std::string& heading : headings) {
        page += ".SS " + roff(heading) + '\n';
        for (const Parameter& parameter : command.parameters) {
            if (parameter.heading == heading)
                page += ".TP\n\\fB" + roff(parameter.name) + "\\fR " + roff(parameter.syntax) + '\n' +
                        roff(parameter.help) + '\n';
        }
    }
    return page + ".SH EXAMPLE\n" + roff("polewright-cli " + command.name + ' ' + command.example) +
           "\n.SH SEE ALSO\n.BR polewright\\-cli (1)\n";
}

} // namespace polewright
