#include "audio/take/through.h"

#include "core/design/refit/rate_refit.h"
#include "core/filter/engine/one_input.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {

Tracks Through::tracksOf(Signal signal, const Cancellation& cancellation) const
{
    const SystemFilter played = filterAtRate(reachedFrom(filter, input), signal.sampleRateHz, cancellation);
    signal.samples.resize(
        signal.samples.size() +
        std::ranges::max(mapped(played.channels, std::mem_fn(&FilterChannel::delayFrames))));
    const double signalPeak = peakValue(signal.samples);
    Tracks tracks;
    double gain = 1;
    for (const int output : outputsIn(played)) {
        cancellation.throwIfRequested();
        tracks[output] = playedThrough(played, input, output, signal);
        const auto own = levelsDbfs.find(output);
        const double allowed =
            own != levelsDbfs.end() ? std::min(dbToGain(own->second), signalPeak) : signalPeak;
        gain = std::min(gain, allowed / peakValue(tracks[output].samples));
    }
    for (auto& [output, track] : tracks) {
        for (double& sample : track.samples)
            sample *= gain;
    }
    return tracks;
}

} // namespace polewright
