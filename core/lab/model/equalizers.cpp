#include "core/lab/model/equalizers.h"

#include "core/design/assessment/error_figures.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/fitting/responses.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"

namespace polewright {

FittedStructure equalizerIn(StructurePlan& plan, const PreparedResponse& prepared, PoleMethod method,
                            const JobControl& control)
{
    if (takesAnyPoles(plan.structure)) {
        PreparedResponse block = prepared;
        DesignSettings settings = *prepared.settings;
        settings.sections = plan.blockSections();
        block.settings = std::make_shared<const DesignSettings>(settings);
        plan.poles = equalizerPoles(block, method, control);
        plan.repeatPoles();
    } else if (findsOwnPoles(plan.structure)) {
        plan.poles = ownPoles(plan, prepared.correction.fit, control.cancellation);
    }
    const FitGrid grid = fitGridFor({plan.sampleRateHz, plan.poles, plan.firTaps}, prepared.grid.band);
    FitProblem problem = equalizerProblem(
        grid.anglesRad,
        interpolateLog(prepared.grid.frequenciesHz, prepared.correction.levelsDb, grid.frequenciesHz),
        grid.weights);
    const bool isMagnitudeOnly = prepared.settings->phase == PhaseMode::MagnitudeOnly;
    FittedStructure fitted = fitStructureInFrequency(plan, problem, isMagnitudeOnly, control.cancellation);
    if (const double excessDb = fitted.filter.peakGainDb() - prepared.limits.boostDb; excessDb > 0) {
        problem.target.assign(problem.target.size(), dbToGain(-excessDb));
        return fitStructureInFrequency(plan, problem, isMagnitudeOnly, control.cancellation);
    }
    return fitted;
}

LabRow costRow(std::string name, std::string title, const PreparedResponse& prepared,
               const ParallelFilter& filter, std::size_t operations)
{
    const ErrorFigures error = errorFigures(prepared, filter);
    return {std::move(name), std::move(title),
            CostFigures{error.meanAbsoluteDb, error.rootMeanSquare, operations}};
}

std::vector<LabRow> baselineRows(const PreparedResponse& prepared, const JobControl& control)
{
    const int sections = prepared.settings->sections;
    const double rateHz = prepared.grid.sampleRateHz;
    const double lambda = lambdaFor(*prepared.settings, prepared.grid.band.atShareHz(0.5), rateHz);
    PreparedResponse unlimited = prepared; // Turning a whole filter down would only spoil its rms error.
    unlimited.limits.boostDb = unlimitedDb;
    std::vector<StructurePlan> plans{
        {ModelStructure::Fir, rateHz, 4 * static_cast<std::size_t>(sections) + 1},
        {ModelStructure::Fir, rateHz, 1001},
        {ModelStructure::Iir, rateHz, 1, sections},
        {ModelStructure::WarpedFir, rateHz, 0, sections, lambda},
        {ModelStructure::Laguerre, rateHz, 1, sections, lambda},
        {ModelStructure::WarpedIir, rateHz, 1, sections, lambda},
        {ModelStructure::Kautz, rateHz, 1, sections},
        {ModelStructure::WarpedLinear, rateHz, 2 * static_cast<std::size_t>(sections) + 1, sections,
         lambdaFor(*prepared.settings, prepared.grid.band.atShareHz(warpedLinearShare), rateHz)},
        {ModelStructure::RepeatedKautz, rateHz, 1, sections, 0, {}, 2}};
    std::vector<LabRow> rows;
    for (StructurePlan& plan : plans) {
        control.onProgress(static_cast<double>(rows.size()) / static_cast<double>(plans.size()));
        const ParallelFilter filter =
            equalizerIn(plan, unlimited, &methodNamed("warped"), {control.cancellation}).filter;
        const std::string name =
            modelStructures()[static_cast<std::size_t>(plan.structure)].name +
            (plan.structure == ModelStructure::Fir ? '-' + std::to_string(plan.firTaps) : "");
        rows.push_back(costRow(name, name, prepared, filter, plan.operations()));
    }
    return rows;
}

} // namespace polewright
