#include "app/cli/compare.h"

#include "app/cli/design_arguments.h"
#include "app/cli/terminal.h"
#include "core/io/comparison_report.h"
#include "ui/figures/comparison_figure.h"

namespace polewright {
namespace {

void runCompare(const Arguments& arguments)
{
    const DesignSettings settings = readDesignSettings(arguments);
    runComparison(readPositions(arguments, arguments.values("INPUT")), settings, arguments);
}

} // namespace

Parameters comparisonParameters()
{
    return joined(
        {{{"--plot", "FILE", "Also draw the comparison, to a .png, .svg or .pdf file"}, jsonSwitch()},
         designParameters()});
}

void runComparison(std::span<const Measurement> positions, const DesignSettings& settings,
                   const Arguments& arguments)
{
    arguments.parse("--plot",
                    [&](std::string_view /*text*/) { requireFigureFormat(arguments.outputPath("--plot")); });
    const PreparedResponse prepared = prepare(positions, settings);
    printWarnings(prepared.warnings);

    double done = 0;
    const auto outcomes = compareMethods(prepared, interruption(), [&](const MethodOutcome& /*outcome*/) {
        printProgress("Designing", ++done / static_cast<double>(methods().size()));
    });
    if (mostAccurate(outcomes) == nullptr)
        throw Error("Every method failed. %1", outcomes.front().failure);
    if (arguments.has("--plot"))
        saveComparisonFigure(positions.front().name, prepared, outcomes, arguments.path("--plot"));
    printResult(arguments.has("--json") ? comparisonJson(prepared, outcomes)
                                        : comparisonTable(prepared, outcomes));
}

Command compareCommand()
{
    return {"compare", "Design with every pole positioning method, side by side",
            "left.wav --plot methods.png",
            joined({{inputParameter()}, readingParameters(), comparisonParameters()}), runCompare};
}

} // namespace polewright
