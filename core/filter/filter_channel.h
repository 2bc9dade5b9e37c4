#pragma once

#include "core/base/message.h"
#include "core/filter/engine/engine.h"
#include "core/filter/forms/cookbook.h"

namespace polewright {

/// One loudspeaker's equalizer: what a player needs.
struct FilterChannel {
    std::string name;
    ParallelFilter filter;
    double preampDb = 0;
    double trimDb = 0;
    double delayMs = 0;
    std::vector<ParametricFilter> parametric; ///< If known: the same filter, in series.
    std::string notes;
    int outputChannel = 0; ///< The one that it was measured on, from 1; or 0.
    int input = 0;         ///< In a matrix, where this path begins, from 1; otherwise 0.
    int output = 0;

    [[nodiscard]] double gainDb() const { return preampDb + trimDb; }
    /// To the nearest sample.
    [[nodiscard]] std::size_t delayFrames() const { return toFrames(delayMs / 1000, filter.sampleRateHz); }
    [[nodiscard]] ParallelFilter filterWithGain() const;
    /// With the preamp, the trim and the delay.
    [[nodiscard]] FilterEngine engine() const { return FilterEngine(filterWithGain(), delayFrames()); }
    /// What a message calls it.
    [[nodiscard]] Message title() const;

    bool operator==(const FilterChannel&) const = default;
};

/// Channels that play together share the lowest of their preamps, which keeps their balance.
void sharePreamp(std::span<FilterChannel> channels);

/// @return The peak gain in dB, with the preamp and the trim.
/// @throws Error if the filter is unstable or not finite, or if its gain or delay is absurd.
double requirePlayable(const FilterChannel& channel);

} // namespace polewright
