#include "core/lab/model/equalizers.h"

#include "core/design/assessment/error_figures.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/fitting/responses.h"
#include "core/signal/curve.h"

namespace polewright {

FittedStructure equalizerIn(StructurePlan& plan, const PreparedResponse& prepared, const std::string& method,
                            const LabControl& control)
{
    if (plan.takesAnyPoles())
        plan.poles = equalizerPoles(prepared, method, control);
    else if (plan.findsOwnPoles())
        plan.poles = ownPoles(plan, prepared.correction.fit, control.cancellation);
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
    return {std::move(name),
            std::move(title),
            {LabFigure{"error_db", "Error (dB)", error.meanAbsoluteDb, 3},
             LabFigure{"rms_error", "RMS error", error.rootMeanSquare, 4},
             LabFigure{"operations_per_sample", "Operations", static_cast<double>(operations), 0}}};
}

std::vector<LabRow> baselineRows(const PreparedResponse& prepared, const LabControl& control)
{
    const int sections = prepared.settings->sections;
    const double rateHz = prepared.grid.sampleRateHz;
    const double lambda = lambdaFor(*prepared.settings, prepared.grid.band.atShareHz(0.5), rateHz);
    PreparedResponse unlimited = prepared; // Turning a whole filter down would only spoil its rms error.
    unlimited.limits.boostDb = unlimitedDb;
    std::vector<StructurePlan> plans{{"fir", rateHz, 4 * static_cast<std::size_t>(sections) + 1},
                                     {"fir", rateHz, 1001},
                                     {"iir", rateHz, 1, sections},
                                     {"warped-fir", rateHz, 0, sections, lambda},
                                     {"laguerre", rateHz, 1, sections, lambda},
                                     {"warped-iir", rateHz, 1, sections, lambda},
                                     {"kautz", rateHz, 1, sections}};
    std::vector<LabRow> rows;
    for (StructurePlan& plan : plans) {
        control.onProgress(static_cast<double>(rows.size()) / static_cast<double>(plans.size()));
        const ParallelFilter filter = equalizerIn(plan, unlimited, "warped", {control.cancellation}).filter;
        const std::string name =
            plan.structure + (plan.structure == "fir" ? '-' + std::to_string(plan.firTaps) : "");
        rows.push_back(costRow(name, name, prepared, filter, plan.operations()));
    }
    return rows;
}

} // namespace polewright
