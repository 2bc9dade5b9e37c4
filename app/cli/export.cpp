#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/io/exports.h"
#include "core/io/json.h"

namespace polewright {
namespace {

void runExport(const Arguments& arguments)
{
    const ExportFormat& format = exportFormatNamed(arguments.text("--format"));
    std::optional<double> rateHz = arguments.sampleRateHz();
    std::vector<FilterChannel> channels;
    for (const std::string& file : arguments.values("EQ.json")) {
        for (FilterChannel& channel : readFilterFile(pathFromUtf8(file))) {
            rateHz = rateHz.value_or(channel.filter.sampleRateHz);
            if (channel.filter.sampleRateHz != *rateHz) {
                throw Error(
                    "%1 is designed for %2 Hz, and would be wrong at %3 Hz. Design it again with --rate %3.",
                    file, channel.filter.sampleRateHz, *rateHz);
            }
            channels.push_back(std::move(channel));
        }
    }
    const std::filesystem::path path = arguments.outputPath();
    exportFilters(channels, format, path);
    if (arguments.has("--json"))
        printResult(toText({{"files", Json::array({toUtf8(path)})},
                            {"format", format.name},
                            {"channels", channels.size()}}));
    else
        printLine(Message("Wrote %1.", path));
}

} // namespace

Command exportCommand()
{
    return {"export",
            "Write filter files in another program's format",
            "eq.json --format csv --out eq.csv",
            {{"EQ.json", "", "A filter file; several become channels", Parameter::Kind::RequiredList},
             {"--format", "NAME", "One of: " + namesOf(exportFormats()), Parameter::Kind::Required},
             {"--out", "FILE", "The file to write", Parameter::Kind::Required},
             {"--rate", "HZ", "The player's sample rate, which must be the filter's"},
             jsonSwitch()},
            runExport};
}

} // namespace polewright
