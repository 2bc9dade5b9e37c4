#include "app/cli/arguments/design_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/design/assessment/explanation.h"
#include "core/design/assessment/seat_figures.h"
#include "core/design/system/system_designer.h"
#include "core/io/files.h"
#include "core/io/filter_file.h"
#include "core/io/project/project_file.h"
#include "core/io/reports/bass_summary.h"
#include "core/io/reports/design_summary.h"
#include "core/io/reports/driver_summary.h"
#include "core/io/reports/system_summary.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

void printOutput(const SystemDesign& design, std::size_t place, bool explains)
{
    const auto& [prepared, equalizer] = design.outputs[place];
    const FilterChannel& channel = design.filter[place];
    printLine(Message("%1: %2, %3", channel.name, equalizer.method->name, describe(prepared, &equalizer)));
    if (!equalizer.isPartOfSum)
        printLine(Message("  mean error from %1 to %2 dB; preamp %3 dB",
                          formatFixed(errorFiguresWithoutEqualizer(prepared).meanAbsoluteDb, 3),
                          formatFixed(equalizer.error.meanAbsoluteDb, 3),
                          formatFixed(equalizer.preampDb, 2)));
    if (const std::string routing = describeRouting(design.filter, channel); !routing.empty())
        printLine(Message("  %1", routing));
    if (channel.trimDb != 0 || channel.delayMs != 0)
        printLine(Message("  trim %1 dB; delay %2 ms", formatFixed(channel.trimDb, 2),
                          formatFixed(channel.delayMs, 3)));
    for (const Message& remark : remarksOn(prepared, equalizer))
        printLine(Message("  %1", remark));
    if (!equalizer.parametric.empty())
        printResult(parametricTable(equalizer.parametric));
    for (const ExplanationPart& part :
         explains && !equalizer.isPartOfSum ? explain(prepared, equalizer) : std::vector<ExplanationPart>()) {
        printLine(Message("  %1", part.heading));
        for (const Message& sentence : part.sentences)
            printLine(Message("    %1", sentence));
    }
}

void printDrivers(const SystemDesign& design)
{
    for (const FoundOffset& found : design.offsets)
        printLine(remarkOn(found));
    const DriverFigures drivers = design.drivers.value_or(DriverFigures());
    for (const LoudspeakerFigures& loudspeaker : drivers.loudspeakers) {
        for (const CrossoverFigures& crossover : loudspeaker.crossovers)
            printLine(Message("%1: %2", nameOf(loudspeaker.input), remarkOn(crossover)));
    }
    std::ranges::for_each(drivers.misses, printLine);
}

std::vector<Message> ledBy(const std::string& name, const std::vector<Message>& warnings)
{
    return mapped(warnings, [&](const Message& warning) { return Message("%1: %2", name, warning); });
}

void runDesign(const Arguments& arguments)
{
    auto [inputs, settings] = readInputsAndSettings(arguments, [&] { return readSpeakers(arguments); });
    keepChosen(inputs, arguments);
    if (inputs.system.isDescribed() && arguments.has("--loudspeaker") &&
        arguments.values("INPUT").size() == 1)
        throw UsageError("A system is designed as a whole, with its crossovers. Leave --loudspeaker out.");

    const std::filesystem::path path = arguments.outputPath();
    if (isProjectPath(path))
        throw UsageError(
            "%1 would be a filter file under a project's name. End it in .json, or use \"project\".", path);
    const SystemDesign design =
        SystemDesigner().design(inputs.system, settings, SystemDesigner::Seats::LeftOut,
                                {interruption(), [](double share) { printProgress("Designing", share); }});
    for (const auto& [prepared, equalizer] : design.outputs) {
        for (const std::vector<Message>& warnings : {prepared.warnings, adviceOn(prepared, equalizer)})
            printWarnings(inputs.system.isDescribed() ? ledBy(prepared.loudspeaker, warnings) : warnings);
    }
    printWarnings(design.warnings);
    const std::string text = filterFileText(design);
    writeWholeFile(path, text);

    if (arguments.has("--json")) {
        printResult(text);
        return;
    }
    const bool isReceiver = inputs.system.bass.isReceiver;
    for (std::size_t i = 0; i < design.outputs.size() && !isReceiver; ++i)
        printOutput(design, i, arguments.has("--explain"));
    if (isReceiver) {
        printResult(alignedText(receiverRows(inputs.system, design.filter)));
        printLine(receiverRemark(inputs.system));
    }
    if (design.bass)
        printResult(alignedText(bassRows(*design.bass)));
    if (design.bass && arguments.has("--explain") && !isReceiver)
        printResult(alignedText(tradeOffRows(*design.bass)));
    printDrivers(design);
    std::ranges::for_each(remarksOn(design), printLine);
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
                    systemParameters(),
                    designParameters()}),
            runDesign};
}

} // namespace polewright
