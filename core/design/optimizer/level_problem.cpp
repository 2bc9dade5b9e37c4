#include "core/design/optimizer/level_problem.h"

#include "core/signal/curve.h"

#include <numeric>
#include <utility>

namespace polewright {
namespace {

/// Keeps 0 Hz and Nyquist finite.
constexpr double farthestLogTangent = 16;

/// Outside the band the correction matters little as long as it stays near what is wanted.
void addPoint(LevelProblem& problem, const PreparedResponse& prepared, std::size_t i, double logTangent,
              double weight)
{
    const bool isHeld = prepared.settings.outsideBand == OutsideBand::Held;
    const double outerLeewayDb = isHeld ? 2 : 0.5;
    const bool isInBand = prepared.band.contains(prepared.frequenciesHz[i]);
    const double leewayDb = isInBand ? unlimitedDb : outerLeewayDb;
    const double wantedDb = prepared.correctionDb[i];
    problem.logTangents.push_back(logTangent);
    problem.squaredTangents.push_back(std::exp(2 * logTangent));
    problem.wantedDb.push_back(wantedDb);
    problem.weights.push_back(weight * prepared.weights[i] * (isHeld && !isInBand ? 0.1 : 1));
    problem.floorDb.push_back(std::max(prepared.limits.floorDb, wantedDb - leewayDb));
    problem.ceilingDb.push_back(std::min(prepared.limits.ceilingDb[i], wantedDb + leewayDb));
}

LevelProblem levelProblemAt(const PreparedResponse& prepared, double pointsPerOctave)
{
    const std::vector<double>& gridHz = prepared.frequenciesHz;
    LevelProblem problem;
    problem.lowestLogTangent = logTangentOf(prepared.band.lowHz, prepared.sampleRateHz);
    problem.highestLogTangent = std::min(logTangentOf(prepared.band.highHz, prepared.sampleRateHz), 3.0);
    addPoint(problem, prepared, 0, -farthestLogTangent, 1);

    std::size_t last = 0;
    for (std::size_t i = 1; i < gridHz.size(); ++i) {
        // The points thin out away from the band, to three an octave.
        const double octavesOutside = std::max(prepared.band.octavesOutside(gridHz[i]), 0.0);
        const double stepOctaves = std::min(1 / pointsPerOctave + octavesOutside / 6, 1.0 / 3);
        const double logTangent = logTangentOf(gridHz[i], prepared.sampleRateHz);
        const bool isDue = std::log2(gridHz[i] / gridHz[last]) > 0.999 * stepOctaves ||
                           logTangent - problem.logTangents.back() > 0.2 ||
                           std::abs(prepared.limits.ceilingDb[i] - prepared.limits.ceilingDb[last]) > 0.2;
        if (isDue || i + 1 == gridHz.size())
            addPoint(problem, prepared, i, logTangent, static_cast<double>(i - std::exchange(last, i)));
    }

    const double total = std::reduce(problem.weights.begin(), problem.weights.end());
    const std::vector<double>& logs = problem.logTangents;
    for (std::size_t i = 0; i < logs.size(); ++i) {
        problem.weights[i] /= total;
        const double step = (logs[std::min(i + 1, logs.size() - 1)] - logs[i > 0 ? i - 1 : 0]) / 2;
        problem.visibleLogQs.push_back(std::log(std::max(1 / step, 0.8)));
    }
    return problem;
}

} // namespace

double logTangentOf(double frequencyHz, double sampleRateHz)
{
    const double angleRad = std::min(toAngleRad(frequencyHz, sampleRateHz), pi);
    return std::min(std::log(std::tan(angleRad / 2)), farthestLogTangent);
}

LevelProblem fullLevelProblem(const PreparedResponse& prepared)
{
    return levelProblemAt(prepared, prepared.pointsPerOctave);
}

std::size_t thinningStride(const PreparedResponse& prepared, int sections)
{
    const auto& smoothing = prepared.settings.analysis.smoothing;
    const double resolution = smoothing ? std::ranges::max(smoothing->values) : prepared.pointsPerOctave;
    const double wanted = std::max({2.5 * resolution, 10 * sections / prepared.band.octaves(), 20.0});
    return std::max<std::size_t>(static_cast<std::size_t>(prepared.pointsPerOctave / wanted), 1);
}

LevelProblem thinnedLevelProblem(const PreparedResponse& prepared, int sections)
{
    return levelProblemAt(prepared,
                          prepared.pointsPerOctave / static_cast<double>(thinningStride(prepared, sections)));
}

} // namespace polewright
