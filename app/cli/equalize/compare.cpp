#include "app/cli/equalize/compare.h"

#include "app/cli/arguments/design_arguments.h"
#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/design/assessment/seat_figures.h"
#include "core/design/system/system_designer.h"
#include "core/io/json.h"
#include "core/io/lab/lab_report.h"
#include "core/io/reports/comparison_report.h"
#include "core/lab/model/equalizers.h"
#include "core/lab/model/method_costs.h"
#include "ui/figures/figure_files.h"

namespace polewright {
namespace {

void runCompare(const Arguments& arguments)
{
    const auto [inputs, settings] =
        readInputsAndSettings(arguments, [&] { return readInputs(arguments, arguments.values("INPUT")); });
    const std::vector<Measurement> positions = chosenPositions(inputs, arguments);
    runComparison(*SystemDesigner().prepared(inputs.system, settings, inputs.chosenOutput().id),
                  inputs.system.isDescribed() ? inputs.chosenOutput().name : positions.front().name, inputs,
                  arguments);
}

std::vector<MethodOutcome> outcomesWithSeats(const PreparedResponse& prepared)
{
    const auto count = static_cast<double>(comparedMethods(*prepared.settings).size());
    double done = 0;
    auto outcomes = compareMethods(prepared, interruption(), [&](const MethodOutcome& /*outcome*/) {
        printProgress("Designing", ++done / count);
    });
    done = 0;
    for (MethodOutcome& outcome : outcomes) {
        if (outcome.equalizer)
            outcome.equalizer->seats = seatFigures(prepared, *outcome.equalizer, interruption());
        printProgress("Leaving out each seat", ++done / count);
    }
    return outcomes;
}

/// Ours, and then the baselines.
std::vector<LabRow> costRows(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes)
{
    std::vector<LabRow> rows = methodCostRows(prepared, outcomes);
    std::ranges::move(
        baselineRows(prepared,
                     {interruption(), [](double share) { printProgress("Designing the baselines", share); }}),
        std::back_inserter(rows));
    printProgress("", 1);
    return rows;
}

std::string withBaselines(const std::string& report, std::span<const LabRow> rows, bool asJson)
{
    if (!asJson)
        return report + "\nBeside other structures, with their operations per sample\n\n" +
               alignedText(labComparisonRows(rows));
    Json json = Json::parse(report);
    json["baselines"] = Json::parse(labComparisonJson(rows));
    return toText(json);
}

} // namespace

Parameters comparisonParameters()
{
    return joined(
        {{{"--plot", "FILE", "Also draw the comparison, to a .png, .svg or .pdf file"},
          {"--stacked", "", "For --plot: the equalized responses one below the other, as in Bank's papers",
           Parameter::Kind::Switch},
          {"--by-sections", "",
           "Also show each method's error against the number of sections, up to --sections",
           Parameter::Kind::Switch},
          {"--baselines", "",
           "Also set FIR, IIR, warped and Kautz filters beside ours, each with its operations per sample",
           Parameter::Kind::Switch},
          againstParameter(),
          includeParameter(),
          jsonSwitch()},
         designParameters()});
}

void runComparison(PreparedResponse prepared, const std::string& title, const Inputs& inputs,
                   const Arguments& arguments)
{
    DesignSettings settings = *prepared.settings;
    arguments.parse("--plot",
                    [&](std::string_view /*text*/) { requireFigureFormat(arguments.outputPath("--plot")); });
    if (arguments.has("--stacked") && !arguments.has("--plot"))
        throw UsageError("--stacked is a way to draw. Give --plot FILE too.");
    const std::vector<StoredEqualizer> storedEqualizers =
        readStoredEqualizers(arguments, inputs.project, prepared.grid.sampleRateHz);
    addStartsFrom(storedEqualizers, settings);
    prepared.settings = std::make_shared<const DesignSettings>(settings);
    printWarnings(prepared.warnings);

    std::vector<MethodOutcome> outcomes = outcomesWithSeats(prepared);
    for (const StoredEqualizer& stored : storedEqualizers)
        outcomes.push_back(scoreStoredEqualizer(stored, inputs.chosen, prepared,
                                                inputs.system.outputs.at(inputs.chosen).deviceChannel(),
                                                interruption()));
    const Equalizer* best = mostAccurate(outcomes, settings);
    if (best == nullptr)
        throw Error("Every method failed. %1", outcomes.front().failure);
    printWarnings(adviceOn(prepared, *best));
    std::optional<SectionSweep> sweep;
    if (arguments.has("--by-sections")) {
        sweep = sweepSections(prepared, sectionCountsUpTo(settings.sections), interruption(),
                              [](double share) { printProgress("Trying other numbers of sections", share); });
    }
    if (arguments.has("--plot") && arguments.has("--stacked"))
        saveStackedFigure(title, prepared, outcomes, arguments.path("--plot"));
    else if (arguments.has("--plot"))
        saveComparisonFigure(title, prepared, outcomes, sweep, arguments.path("--plot"));
    const bool asJson = arguments.has("--json");
    const std::string report =
        asJson ? comparisonJson(prepared, outcomes, sweep) : comparisonTable(prepared, outcomes, sweep);
    printResult(arguments.has("--baselines") ? withBaselines(report, costRows(prepared, outcomes), asJson)
                                             : report);
}

Command compareCommand()
{
    return {"compare", "Design with every pole positioning method, side by side",
            "left.wav --plot methods.png",
            joined({{inputParameter()}, readingParameters(), systemParameters(), comparisonParameters()}),
            runCompare};
}

} // namespace polewright
