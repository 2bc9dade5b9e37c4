#include "core/design/refit/curve_fit.h"

#include "core/base/expects.h"
#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/preparation/design_goal.h"
#include "core/filter/level_difference.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"

#include <algorithm>

namespace polewright {

CurveFit fittedToCurve(std::span<const double> frequenciesHz, std::span<const double> levelsDb,
                       double sampleRateHz)
{
    expects([&] { return frequenciesHz.front() > 0 && std::ranges::is_sorted(frequenciesHz); });
    std::vector<double> gridHz = logGridHz({1, 0.499 * sampleRateHz}, 72);
    gridHz.push_back(sampleRateHz / 2);
    const std::vector<double> wantedDb = interpolateLog(frequenciesHz, levelsDb, gridHz);
    const FitProblem problem =
        equalizerProblem(toAnglesRad(gridHz, sampleRateHz), wantedDb, std::vector(gridHz.size(), 1.0));
    CurveFit fit{{}, INFINITY};
    for (int perOctave = 3; perOctave <= 12 && fit.worstDb > 0.1; perOctave *= 2) {
        const std::vector<double> polesHz =
            logGridHz({15, std::min(0.47 * sampleRateHz, 24'000.0)}, perOctave);
        // At the usual width the fit ripples from pole to pole, by 4% of the curve's excursion.
        const PoleSet poles = widePolesAtAngles(toAnglesRad(polesHz, sampleRateHz));
        fit.filter = fitInFrequency(problem, {sampleRateHz, poles});
        fit.worstDb =
            worstDifference(gridHz, wantedDb, fit.filter.levelsDb(gridHz), audibleBand(sampleRateHz)).db;
    }
    return fit;
}

} // namespace polewright
