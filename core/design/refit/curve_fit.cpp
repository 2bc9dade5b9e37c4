#include "core/design/refit/curve_fit.h"

#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/preparation/preparation.h"
#include "core/filter/level_difference.h"
#include "core/signal/curve.h"

namespace polewright {

CurveFit fittedToCurve(std::span<const double> frequenciesHz, std::span<const double> levelsDb,
                       double sampleRateHz)
{
    const auto anglesOf = [&](const std::vector<double>& gridHz) {
        return mapped(gridHz, [&](double frequencyHz) { return toAngleRad(frequencyHz, sampleRateHz); });
    };
    std::vector<double> gridHz = logGridHz({1, 0.499 * sampleRateHz}, 72);
    gridHz.push_back(sampleRateHz / 2);
    const std::vector<double> wantedDb = interpolateLog(frequenciesHz, levelsDb, gridHz);
    const FitProblem problem = equalizerProblem(anglesOf(gridHz), wantedDb, std::vector(gridHz.size(), 1.0));
    CurveFit fit{{}, INFINITY};
    for (int perOctave = 3; perOctave <= 12 && fit.worstDb > 0.1; perOctave *= 2) {
        PoleSet poles =
            polesAtAngles(anglesOf(logGridHz({15, std::min(0.47 * sampleRateHz, 24'000.0)}, perOctave)));
        // Twice as wide as usual: else the fit ripples from pole to pole, by 4% of the curve's excursion.
        for (PolePair& pair : poles)
            pair = {pair.a1 * std::sqrt(pair.a2), pair.a2 * pair.a2};
        fit.filter = fitInFrequency(problem, {sampleRateHz, poles});
        fit.worstDb =
            worstDifference(gridHz, wantedDb, fit.filter.levelsDb(gridHz), audibleBand(sampleRateHz)).db;
    }
    return fit;
}

} // namespace polewright
