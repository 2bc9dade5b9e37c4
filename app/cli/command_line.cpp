#include "app/cli/command_line.h"

#include "app/cli/commands.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/export/device_file.h"

#include <CLI/CLI.hpp>

namespace polewright {
namespace {

using Given = std::map<std::string, std::vector<Arguments::Values>>;

void addParameter(CLI::App& app, const Parameter& parameter, Given& given)
{
    using Kind = Parameter::Kind;
    const std::string& name = parameter.name;
    CLI::Option* option = nullptr;
    if (parameter.kind == Kind::Switch) {
        option = app.add_flag_callback(name, [&given, name] { given[name]; }, parameter.help);
    } else if (parameter.kind == Kind::Groups) {
        using Groups = std::vector<Arguments::Values>;
        option = app.add_option_function<Groups>(
            name, [&given, name](const Groups& groups) { given[name] = groups; }, parameter.help);
    } else if (parameter.kind == Kind::List || parameter.kind == Kind::RequiredList ||
               parameter.kind == Kind::Repeated) {
        option = app.add_option_function<Arguments::Values>(
            name, [&given, name](const Arguments::Values& values) { given[name] = {values}; },
            parameter.help);
        if (parameter.kind == Kind::Repeated)
            option->allow_extra_args(false);
    } else {
        const std::string key = parameter.standsFor.empty() ? name : parameter.standsFor;
        option = app.add_option_function<std::string>(
            name, [&given, key](const std::string& value) { given[key] = {{value}}; }, parameter.help);
        option->take_last();
    }
    option->type_name(parameter.syntax)->group(parameter.heading);
    option->required(parameter.isRequired());
}

} // namespace

int runCommandLine(int argc, char** argv)
{
    try {
        loadOwnDevices();
    } catch (const Error& error) {
        printWarnings(std::array{Message("Your own devices were left out. %1", error.what())});
    }
    const std::vector<Command> commands = allCommands();
    CLI::App app(commandLineSummary, "polewright-cli");
    app.allow_windows_style_options(false); // On Windows too, a path may begin with a slash.
    app.set_version_flag("--version", "Polewright " POLEWRIGHT_VERSION);
    app.require_subcommand(0, 1);
    app.footer("Example:\n  polewright-cli demo\n\nEach command has its own --help.");
    Given given;
    for (const Command& command : commands) {
        CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
        subcommand->footer("Example:\n  polewright-cli " + command.name + ' ' + command.example);
        for (const Parameter& parameter : command.parameters)
            addParameter(*subcommand, parameter, given);
    }

    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        const auto chosen = app.get_subcommands();
        throw UsageError("%1. See \"polewright-cli %2--help\".", error.what(),
                         chosen.empty() ? "" : chosen.front()->get_name() + ' ');
    }
    for (const Command& command : commands) {
        if (app.got_subcommand(command.name)) {
            command.run(Arguments(given));
            return 0;
        }
    }
    throw UsageError("No command was given. Choose one of: %1. See \"polewright-cli --help\".",
                     namesOf(commands));
}

} // namespace polewright
