#pragma once

#include "core/base/cancellation.h"
#include "core/base/limits.h"
#include "core/filter/forms/response_miss.h"
#include "core/filter/level_difference.h"
#include "core/filter/system_filter.h"

namespace polewright {

/// Where subwoofers and mains add up, and a refit holds a designed phase.
inline constexpr Band phaseKeepingBand{10, 500};

/// A new fit to the same analogue curve. Above the old Nyquist frequency the level is held.
/// @param mostSections Up to so many, sections are added in the treble where they are needed.
/// @throws Cancelled
ParallelFilter refittedToRate(const ParallelFilter& filter, double sampleRateHz,
                              std::size_t mostSections = limits::filterOrder / 2,
                              const Cancellation& cancellation = {});

/// The same for a channel's equalizer. If its phase was designed, the bass comes first, in level and in
/// phase.
ParallelFilter refittedToRate(const FilterChannel& channel, double sampleRateHz,
                              std::size_t mostSections = limits::filterOrder / 2,
                              const Cancellation& cancellation = {});

/// In the audible band that both rates hold.
LevelDifference differenceBetween(const ParallelFilter& design, const ParallelFilter& refit);

/// A refit keeps the level, but may come a little sooner or later. This is the delay that brings a driver
/// back into step at its crossovers; 0 unless its delay is exact.
double delayLostInRefitMs(const FilterChannel& design, const ParallelFilter& refit);

/// Adds as much to every delay as makes none negative.
template <class Channels>
void makeDelaysCausal(Channels& channels)
{
    const double earliestMs = std::ranges::min_element(channels, {}, &FilterChannel::delayMs)->delayMs;
    for (FilterChannel& channel : channels)
        channel.delayMs -= std::min(earliestMs, 0.0);
}

/// Channels that are safe to play together at the rate: checked, refitted where they have another rate, and
/// with one preamp, under which no refit is louder than its design. @throws Error, Cancelled
SystemFilter filterAtRate(SystemFilter filter, double sampleRateHz, const Cancellation& cancellation = {});

} // namespace polewright
