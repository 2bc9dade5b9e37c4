#include "core/design/fit/limited_fit.h"

#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/fit/magnitude_priority.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/numerics/fft.h"

#include <bit>

namespace polewright {
namespace {

/// The problem as impulse responses. A sum over samples counts every hertz alike, so both pass through a
/// filter that holds the weights and falls by 3 dB an octave, which counts every octave alike.
ParallelFilter fitAsImpulses(const DesignGrid& grid, const FitProblem& problem,
                             const FilterStructure& structure, const Cancellation& cancellation)
{
    const double seconds = std::clamp(20 / grid.band.lowHz, 0.25, 2.0);
    const std::size_t frames = std::bit_ceil(toFrames(seconds, grid.sampleRateHz));
    const std::vector<double> binsHz = binFrequenciesHz(4 * frames, grid.sampleRateHz);

    const auto impulse = [&](std::span<const Complex> response) {
        std::vector<double> levelsDb(response.size());
        for (std::size_t i = 0; i < response.size(); ++i) {
            levelsDb[i] = gainToDb(problem.weights[i] * response[i]) -
                          powerToDb(std::max(grid.frequenciesHz[i], grid.band.lowHz / 2));
        }
        auto samples =
            minimumPhaseImpulse(interpolateCubic(grid.frequenciesHz, levelsDb, binsHz), grid.sampleRateHz)
                .samples;
        samples.resize(frames);
        return samples;
    };
    return fitInTime(impulse(problem.system), impulse(problem.target), structure, cancellation);
}

/// Section 6.2.3 of Bank's thesis.
ParallelFilter fitMagnitudeOnly(const DesignGrid& grid, const FitProblem& problem,
                                const FilterStructure& structure, const Cancellation& cancellation)
{
    const auto fitTo = [&](std::span<const Complex> target) {
        return fitInFrequency(
            {problem.anglesRad, problem.system, {target.begin(), target.end()}, problem.weights}, structure,
            cancellation);
    };
    const auto equalized = [&](std::span<const Complex> target) {
        const ParallelFilter filter = fitTo(target);
        std::vector<Complex> response = problem.system;
        for (std::size_t i = 0; i < response.size(); ++i)
            response[i] *= filter.responseAt(grid.frequenciesHz[i]);
        return response;
    };
    return fitTo(prioritizedTarget(problem.target, problem.weights, PriorityUpdate::Phase, 10, equalized));
}

} // namespace

ParallelFilter fitWithinLimits(const DesignGoal& goal, const DesignSettings& settings, const PoleSet& poles,
                               const Cancellation& cancellation)
{
    FitProblem problem = goal.correction.fit;
    return fitWithinLimits(goal, settings, problem, poles, cancellation);
}

ParallelFilter fitWithinLimits(const DesignGoal& goal, const DesignSettings& settings, FitProblem& problem,
                               const PoleSet& poles, const Cancellation& cancellation)
{
    constexpr int mostRounds = 16;
    constexpr double slightDb = 0.15;
    const FilterStructure structure{goal.grid.sampleRateHz, poles};
    const auto fitted = [&] {
        if (settings.domain == FitDomain::Time)
            return fitAsImpulses(goal.grid, problem, structure, cancellation);
        if (settings.phase == PhaseMode::MagnitudeOnly)
            return fitMagnitudeOnly(goal.grid, problem, structure, cancellation);
        return fitInFrequency(problem, structure, cancellation);
    };
    for (int round = 1;; ++round) {
        ParallelFilter filter = fitted();
        const std::vector<double> breachesDb =
            goal.limits.breachesDb(filter.levelsDb(goal.grid.frequenciesHz));
        if (round == mostRounds || !(peakValue(breachesDb) > slightDb))
            return filter;
        // A point beyond a limit counts more, and is asked to come back further.
        for (std::size_t i = 0; i < breachesDb.size(); ++i) {
            const double breachDb = std::clamp(breachesDb[i], -1.0, 1.0);
            problem.weights[i] *= 1 + 2 * std::abs(breachDb);
            problem.target[i] *= dbToGain(-breachDb / 4);
        }
    }
}

} // namespace polewright
