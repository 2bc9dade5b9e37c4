#include "app/cli/arguments/design_arguments.h"
#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/inspect/scene_output.h"
#include "app/cli/terminal/terminal.h"
#include "core/acoustics/crossover_options.h"
#include "core/base/text.h"
#include "core/design/assessment/prediction.h"
#include "core/filter/system_filter.h"
#include "core/io/reports/acoustics_report.h"
#include "core/signal/curve.h"
#include "ui/figures/curve_views.h"
#include "ui/figures/figure_files.h"

namespace polewright {
namespace {

void printRoom(std::span<const Measurement> positions, BandWidth width, const Arguments& arguments)
{
    const auto acoustics = mapped(positions, [&](const Measurement& position) {
        return PositionAcoustics{position.name, roomFigures(position, width, interruption()),
                                 roomModes(position, interruption())};
    });
    const bool isSimulated = std::ranges::any_of(positions, &Measurement::isSimulated);
    if (arguments.has("--json")) {
        printResult(acousticsJson(acoustics, isSimulated));
        return;
    }
    const PositionAcoustics all = overPositions(acoustics);
    printLine(Message(isSimulated ? "%1 (simulated measurement)" : "%1", all.name));
    printResult(alignedText(roomFigureRows(all.bands)) + withheldRemark().text() + "\n\n" +
                (all.modes.empty() ? "No resonance stands out between 15 and 250 Hz.\n"
                                   : alignedText(roomModeRows(all.modes))));
}

/// A file, or else a loudspeaker of the project, at the position that has the mains' name or at its first.
Measurement subwooferBeside(const Measurement& mains, const Inputs& inputs, const Arguments& arguments)
{
    std::error_code ignored;
    if (!inputs.project || std::filesystem::exists(arguments.path("--subwoofer"), ignored))
        return chosenPositions(readInputs(arguments, arguments.values("--subwoofer")), arguments).front();
    const std::vector<Output>& outputs = inputs.system.outputs;
    const Output& subwoofer =
        outputs[chooseByName(arguments.text("--subwoofer"), mapped(outputs, std::mem_fn(&Output::name)),
                             Message("loudspeaker"), arguments.path("INPUT"))];
    if (subwoofer.measurements.empty())
        throw Error("%1 has not been measured yet. Measure it, or remove it.", excerpt(subwoofer.name));
    const Measurement* same = subwoofer.measurementAt(mains.name);
    return same != nullptr ? *same : *subwoofer.measurements.front();
}

void printAlignment(const Measurement& mains, const Measurement& subwoofer, const Arguments& arguments)
{
    CrossoverSettings crossover;
    applyGivenOptions(crossoverOptions(), arguments, crossover);
    const SubwooferAlignment alignment = alignSubwoofer(mains, subwoofer, crossover);
    printWarnings(alignment.warnings);
    if (arguments.has("--plot"))
        savePlotFigure(subwoofer.name + " + " + mains.name, alignmentScene(alignment),
                       arguments.path("--plot"));
    if (arguments.has("--json"))
        printResult(alignmentJson(alignment, mains.isSimulated || subwoofer.isSimulated));
    else
        std::ranges::for_each(alignment.advice(), printLine);
}

void requireOneJob(const Arguments& arguments)
{
    if (arguments.has("--subwoofer") && (arguments.has("--show") || arguments.has("--through")))
        throw UsageError("--subwoofer goes with neither --show nor --through. Leave one of them out.");
    for (const char* flag : {"--crossover", "--add-crossover"}) {
        if (arguments.has(flag) && !arguments.has("--subwoofer"))
            throw UsageError("%1 needs --subwoofer.", flag);
    }
    if (arguments.has("--plot"))
        requireFigureFormat(arguments.outputPath("--plot"));
}

void runAnalyze(const Arguments& arguments)
{
    requireOneJob(arguments);
    InspectRequest request = readInspectRequest(arguments);
    const InspectView* view = &inspectViewNamed("reverberation");
    arguments.parse("--show", [&](std::string_view text) { view = &inspectViewNamed(text); });

    const Inputs inputs = readInputs(arguments, arguments.values("INPUT"));
    std::vector<Measurement> positions = chosenPositions(inputs, arguments);
    printWarnings(doubtsAbout(positions));
    for (Measurement& position : positions)
        position = withFallbackGate(std::move(position), request.analysis.gate);
    if (arguments.has("--subwoofer")) {
        printAlignment(positions.front(), subwooferBeside(positions.front(), inputs, arguments), arguments);
        return;
    }
    if (arguments.has("--through")) {
        const SystemFilter filters = readFilters(arguments, arguments.text("--through"), {});
        const int channel = inputs.chosenOutput().deviceChannel();
        const auto own = std::ranges::find(filters, channel, &FilterChannel::outputChannel);
        const bool isFound = channel > 0 && own != filters.end();
        if (!isFound)
            requireIndependent(filters, arguments.text("--through"));
        for (Measurement& position : positions)
            position = predictedThrough(std::move(position),
                                        isFound ? *own : filters[inputs.chosen % filters.size()]);
    }
    if (!arguments.has("--show"))
        printRoom(positions, request.bandWidth, arguments);
    if (!arguments.has("--show") && !arguments.has("--plot"))
        return;

    const std::string title = inputs.chosenOutput().name + ": " + view->title;
    for (Measurement& position : positions)
        request.positions.push_back(std::make_shared<const Measurement>(std::move(position)));
    const Inspection inspection = view->inspect(request);
    if (!arguments.has("--show")) {
        savePlotFigure(title, inspection.scene, arguments.path("--plot"));
        return;
    }
    if (!inspection.remark.isEmpty())
        printNote(Message("%1", inspection.remark.toStdString()));
    printScene(title, inspection.scene, arguments);
}

} // namespace

Command analyzeCommand()
{
    using Kind = Parameter::Kind;
    constexpr const char* aligning = "Aligning a subwoofer with INPUT";
    return {
        "analyze",
        "Print a room's decay times, clarity and modes, any plot of Inspect, or a subwoofer's alignment",
        "left.wav --bands third",
        joined(
            {{inputParameter(),
              bandsParameter(),
              {"--show", "VIEW",
               "In place of the room's figures, this view as CSV, smoothed to 1/12 octave unless you say: " +
                   namesOf(inspectViews()),
               Parameter::Kind::Optional, "Options", namesOf(inspectViews())},
              spanParameter(),
              {"--through", "EQ.json", "As it would be measured through this equalizer"},
              {"--plot", "FILE", "Draw it, to a .png, .svg or .pdf file"},
              jsonSwitch(),
              {"--subwoofer", "FILE|NAME",
               "Its measurement from the same spot and with the same time zero, or its name in the project",
               Kind::Optional, aligning}},
             mapped(crossoverOptions(),
                    [&](const CrossoverOption& option) { return parameterOf(option, aligning); }),
             readingParameters(),
             analysisParameters()}),
        runAnalyze};
}

} // namespace polewright
