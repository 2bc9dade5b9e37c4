#include "core/design/fit/limited_fit.h"

#include "core/design/fit/constrained_fit.h"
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
FitProblem magnitudeOnlyProblem(const DesignGrid& grid, const FitProblem& problem,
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
    return {problem.anglesRad, problem.system,
            prioritizedTarget(problem.target, problem.weights, PriorityUpdate::Phase, 10, equalized),
            problem.weights};
}

} // namespace

ParallelFilter fitWithinLimits(const DesignGoal& goal, const DesignSettings& settings, const PoleSet& poles,
                               const Cancellation& cancellation)
{
    constexpr int mostRounds = 60;
    const FilterStructure structure{goal.grid.sampleRateHz, poles};
    const FitProblem& problem = goal.correction.fit;
    if (settings.domain == FitDomain::Time) {
        // The limits are those of frequencies, where the same problem is then solved.
        ParallelFilter filter = fitAsImpulses(goal.grid, problem, structure, cancellation);
        if (peakValue(goal.limits.breachesDb(filter.levelsDb(goal.grid.frequenciesHz))) <= 0.15)
            return filter;
    }
    return constrainedFit(settings.phase == PhaseMode::MagnitudeOnly
                              ? magnitudeOnlyProblem(goal.grid, problem, structure, cancellation)
                              : problem,
                          structure, goal.limits, mostRounds, cancellation);
}

ParallelFilter draftWithinLimits(const DesignGoal& goal, const PoleSet& poles,
                                 const Cancellation& cancellation)
{
    return constrainedFit(goal.correction.fit, {goal.grid.sampleRateHz, poles}, goal.limits, 4, cancellation);
}

} // namespace polewright
