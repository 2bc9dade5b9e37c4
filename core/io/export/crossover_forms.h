#pragma once

#include "core/filter/filter_channel.h"
#include "core/filter/forms/rounding.h"

// A channel's protection as a player runs it.
namespace polewright {

/// So far below its passband, a protected channel's level is no longer compared with the design's.
inline constexpr double stopbandDepthDb = 60;

/// From the closed form at the channel's rate, in the player's numbers. The most damped come first, so that
/// no stage peaks. @throws Error if those numbers cannot hold it.
BiquadRows crossoverRowsOf(const FilterChannel& channel, NumberFormat format);

/// Of the closed form, at the channel's rate.
std::vector<double> protectionLevelsDb(const FilterChannel& channel, std::span<const double> frequenciesHz);

/// The first taps of the protection and the equalizer with its gain, with the last eighth faded.
std::vector<double> protectedFirOf(const FilterChannel& channel, std::size_t taps);

/// The least power of two, up to 2^20, for which that stays within the error down to the stopband's depth.
std::size_t protectedTapsForError(const FilterChannel& channel, double errorDb);

} // namespace polewright
