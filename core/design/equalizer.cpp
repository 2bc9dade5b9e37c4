#include "core/design/equalizer.h"

#include "core/design/fixed_pole_fit.h"
#include "core/signal/curve.h"
#include "core/signal/fft.h"
#include "core/signal/minimum_phase.h"

#include <bit>

namespace polewright {
namespace {

/// The prepared problem as impulse responses. A sum over samples counts every hertz alike, so both pass
/// through a filter that holds the weights and falls by 3 dB an octave, which counts every octave alike.
ParallelFilter fitPreparedInTime(const PreparedResponse& prepared, std::span<const double> weights,
                                 const FilterStructure& structure, const Cancellation& cancellation)
{
    const double seconds = std::clamp(20 / prepared.band.lowHz, 0.25, 2.0);
    const std::size_t frames = std::bit_ceil(toFrames(seconds, prepared.sampleRateHz));
    const std::vector<double> binsHz = binFrequenciesHz(4 * frames, prepared.sampleRateHz);

    std::vector<double> targetDb(weights.size());
    std::vector<double> systemDb(weights.size());
    for (std::size_t i = 0; i < weights.size(); ++i) {
        targetDb[i] =
            gainToDb(weights[i]) - powerToDb(std::max(prepared.frequenciesHz[i], prepared.band.lowHz / 2));
        systemDb[i] = targetDb[i] - prepared.correctionDb[i];
    }
    const auto impulse = [&](std::span<const double> levelsDb) {
        auto samples = minimumPhaseImpulse(interpolateCubic(prepared.frequenciesHz, levelsDb, binsHz),
                                           prepared.sampleRateHz)
                           .samples;
        samples.resize(frames);
        return samples;
    };
    return fitInTime(impulse(systemDb), impulse(targetDb), {}, structure, cancellation);
}

ParallelFilter fitWithWeights(const PreparedResponse& prepared, std::span<const double> weights,
                              const PoleSet& poles, const Cancellation& cancellation)
{
    const FilterStructure structure{prepared.sampleRateHz, poles};
    if (prepared.settings.domain == FitDomain::Time)
        return fitPreparedInTime(prepared, weights, structure, cancellation);
    FitProblem problem = prepared.problem;
    problem.weights.assign(weights.begin(), weights.end());
    return fitInFrequency(problem, structure, cancellation);
}

/// The wanted correction keeps to the limit, but a fit ripples around it. Points that overshoot get more
/// weight until the overshoot is slight; what remains of it is taken off the whole filter.
ParallelFilter fitWithinBoostLimit(const PreparedResponse& prepared, const PoleSet& poles, double maxBoostDb,
                                   const Cancellation& cancellation)
{
    constexpr int mostRounds = 8;
    constexpr double slightDb = 0.2;
    std::vector<double> weights = prepared.weights;
    ParallelFilter filter = fitWithWeights(prepared, weights, poles, cancellation);
    for (int round = 0; round < mostRounds; ++round) {
        const std::vector<double> gainsDb = filter.levelsDb(prepared.frequenciesHz);
        if (std::ranges::max(gainsDb) < maxBoostDb + slightDb)
            break;
        for (std::size_t i = 0; i < weights.size(); ++i)
            weights[i] *= 1 + 2 * std::clamp(gainsDb[i] - maxBoostDb, 0.0, 1.0);
        filter = fitWithWeights(prepared, weights, poles, cancellation);
    }
    filter.scale(dbToGain(std::min(maxBoostDb - filter.peakGainDb(), 0.0)));
    return filter;
}

} // namespace

Equalizer designEqualizer(const PreparedResponse& prepared, const Method& method,
                          const Cancellation& cancellation)
{
    const Placement placement = method.place(prepared, cancellation);
    const auto& maxBoostDb = prepared.settings.maxBoostDb;
    const ParallelFilter filter =
        maxBoostDb ? fitWithinBoostLimit(prepared, placement.poles, *maxBoostDb, cancellation)
                   : fitWithWeights(prepared, prepared.weights, placement.poles, cancellation);
    if (!filter.isStableAndFinite())
        throw Error("The method \"%1\" found no stable filter. Try fewer sections or another method.",
                    method.name);
    return {&method,
            placement.chosen,
            filter,
            filter.peakGainDb(),
            preampDbFor(filter),
            errorFigures(prepared, filter)};
}

std::vector<MethodOutcome> compareMethods(const PreparedResponse& prepared, const Cancellation& cancellation,
                                          const std::function<void(const MethodOutcome&)>& onOutcome)
{
    return mapped(methods(), [&](const Method& method) {
        MethodOutcome outcome{&method};
        try {
            outcome.equalizer = designEqualizer(prepared, method, cancellation);
        } catch (const Error& error) {
            outcome.failure = error.what();
        }
        if (onOutcome)
            onOutcome(outcome);
        return outcome;
    });
}

const Equalizer* mostAccurate(std::span<const MethodOutcome> outcomes)
{
    const Equalizer* best = nullptr;
    for (const MethodOutcome& outcome : outcomes) {
        const auto& equalizer = outcome.equalizer;
        if (equalizer && (best == nullptr || equalizer->error.meanAbsoluteDb < best->error.meanAbsoluteDb))
            best = &*equalizer;
    }
    return best;
}

} // namespace polewright
