#pragma once

#include "core/signal/frequency/smoothing.h"
#include "core/signal/signal.h"
#include "core/workbench/live/transfer_averager.h"

namespace polewright::test {

struct LiveMiss {
    double db = 0;
    double degrees = 0;
    std::size_t points = 0;
};

/// The worst distance of a live trace from a response's own spectrum at the same smoothing, wherever
/// the coherence is above 0.95. @param peakFrame Of the response, which the trace has at time zero.
inline LiveMiss liveMissOf(const CoherentResponse& trace, const ImpulseResponse& truth, std::size_t peakFrame,
                           double fraction, Band band = {20, 20'000})
{
    const Spectrum wanted =
        smooth(delayed(spectrumOf(truth, 1 << 20), -static_cast<double>(peakFrame) / truth.sampleRateHz),
               Stepwise::constant(fraction), trace.response.frequenciesHz, SmoothingKind::EquivalentComplex);
    LiveMiss miss;
    for (std::size_t i = 0; i < wanted.values.size(); ++i) {
        if (trace.coherences[i] <= 0.95 || !band.contains(wanted.frequenciesHz[i]))
            continue;
        const Complex ratio = trace.response.values[i] / wanted.values[i];
        miss = {std::max(miss.db, std::abs(gainToDb(ratio))),
                std::max(miss.degrees, std::abs(std::arg(ratio)) * 180 / pi), miss.points + 1};
    }
    return miss;
}

} // namespace polewright::test
