#include "app/cli/design_arguments.h"
#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/design/seat_figures.h"
#include "core/io/design_summary.h"
#include "core/io/files.h"
#include "core/io/filter_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// For each loudspeaker, its name and then its files.
std::vector<Arguments::Values> speakersOf(const Arguments& arguments)
{
    if (arguments.has("INPUT") == arguments.has("--speaker"))
        throw UsageError("Give either INPUT files, or --speaker NAME INPUT... for each loudspeaker.");
    if (arguments.has("INPUT")) {
        Arguments::Values speaker = arguments.values("INPUT");
        speaker.insert(speaker.begin(), toUtf8(pathFromUtf8(speaker.front()).stem()));
        return {speaker};
    }
    for (const Arguments::Values& speaker : arguments.groups("--speaker")) {
        if (speaker.size() < 2)
            throw UsageError(
                "--speaker needs a name and then a file or more, such as --speaker Left left.wav.");
    }
    return arguments.groups("--speaker");
}

void printChannel(const DesignedChannel& channel)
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
}

void runDesign(const Arguments& arguments)
{
    const DesignSettings settings = readDesignSettings(arguments);
    const std::vector<Arguments::Values> speakers = speakersOf(arguments);
    const std::filesystem::path path = arguments.outputPath();

    const auto measured = mapped(speakers, [&](const Arguments::Values& speaker) {
        return MeasuredChannel{speaker.front(), readPositions(arguments, std::span(speaker).subspan(1))};
    });
    const std::vector<DesignedChannel> channels = designChannels(measured, settings, interruption());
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
        printChannel(channel);
    printLine(Message("Wrote %1.", path));
}

} // namespace

Command designCommand()
{
    return {"design", "Design an equalizer and write its filter file",
            "left.wav --method parametric --sections 10 --out eq.json",
            joined({{inputParameter(Parameter::Kind::List),
                     {"--out", "EQ.json", "The filter file to write", Parameter::Kind::Required},
                     {"--speaker", "NAME INPUT",
                      "In place of INPUT, once for each loudspeaker: each becomes a channel",
                      Parameter::Kind::Groups}},
                    readingParameters(),
                    {jsonSwitch()},
                    designParameters()}),
            runDesign};
}

} // namespace polewright
