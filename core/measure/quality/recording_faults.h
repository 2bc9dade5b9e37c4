#pragma once

#include "core/measure/quality/sweep_track.h"

namespace polewright {

// What can be seen in a recording's samples, before any resampling.

/// @throws Error if there is nothing but zeros.
void requireNotSilent(std::span<const double> samples);

/// Whether the waveform is cut flat, at full scale or below it.
bool isClipped(std::span<const double> samples);

/// When the waveform first jumps during the sweep, as it does where samples are dropped or replaced by zeros.
/// @param startSeconds Where the sweep's first sample arrives.
std::optional<double> findJumpSeconds(const Signal& recording, const SweepTrack& track, double startSeconds);

} // namespace polewright
