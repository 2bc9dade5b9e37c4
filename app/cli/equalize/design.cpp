#include "app/cli/arguments/design_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/design/assessment/explanation.h"
#include "core/design/assessment/seat_figures.h"
#include "core/io/files.h"
#include "core/io/filter_file.h"
#include "core/io/project/project_file.h"
#include "core/io/reports/design_summary.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

void printChannel(const DesignedChannel& channel, bool explains)
{
    const Equalizer& equalizer = channel.equalizer;
    printLine(Message("%1: %2, %3\n  mean error from %4 to %5 dB; preamp %6 dB", channel.name,
                      equalizer.method->name, describe(channel.prepared, &equalizer),
                      formatFixed(errorFiguresWithoutEqualizer(channel.prepared).meanAbsoluteDb, 3),
                      formatFixed(equalizer.error.meanAbsoluteDb, 3), formatFixed(equalizer.preampDb, 2)));
    if (channel.trimDb != 0 || channel.delayMs != 0)
        printLine(Message("  trim %1 dB; delay %2 ms", formatFixed(channel.trimDb, 2),
                          formatFixed(channel.delayMs, 3)));
    for (const Message& remark : remarksOn(equalizer))
        printLine(Message("  %1", remark));
    if (!equalizer.parametric.empty())
        printResult(parametricTable(equalizer.parametric));
    for (const ExplanationPart& part :
         explains ? explain(channel.prepared, equalizer) : std::vector<ExplanationPart>()) {
        printLine(Message("  %1", part.heading));
        for (const Message& sentence : part.sentences)
            printLine(Message("    %1", sentence));
    }
}

void runDesign(const Arguments& arguments)
{
    const auto [inputs, settings] = readInputsAndSettings(arguments, [&] { return readSpeakers(arguments); });
    const std::filesystem::path path = arguments.outputPath();
    if (isProjectPath(path))
        throw UsageError(
            "%1 would be a filter file under a project's name. End it in .json, or use \"project\".", path);
    const std::vector<DesignedChannel> channels =
        designChannels(inputs.loudspeakers, settings, interruption());
    for (const DesignedChannel& channel : channels) {
        printWarnings(channel.prepared.warnings);
        printWarnings(adviceOn(channel.prepared, channel.equalizer));
    }
    const std::string text = filterFileText(channels);
    writeWholeFile(path, text);

    if (arguments.has("--json")) {
        printResult(text);
        return;
    }
    for (const DesignedChannel& channel : channels)
        printChannel(channel, arguments.has("--explain"));
    printLine(Message("Wrote %1.", path));
}

} // namespace

Command designCommand()
{
    return {"design", "Design an equalizer and write its filter file",
            "left.wav --method parametric --sections 10 --out eq.json",
            joined({{inputParameter(Parameter::Kind::List),
                     {"--out", "EQ.json", "The filter file to write", Parameter::Kind::Required},
                     speakerParameter()},
                    readingParameters(),
                    {{"--explain", "", "Also tell in words what was wrong, corrected and left alone",
                      Parameter::Kind::Switch},
                     jsonSwitch()},
                    designParameters()}),
            runDesign};
}

} // namespace polewright
