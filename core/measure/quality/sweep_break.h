#pragma once

#include "core/measure/quality/sweep_track.h"
#include "core/signal/take_info.h"
#include "core/signal/time/circular_response.h"

namespace polewright {

/// The frequency at which the sweep was cut, if it was. A cut, whether a pause or a jump of phase, leaves an
/// edge in the spectrum, and an edge rings before the sound arrives. No loudspeaker or room does that.
std::optional<double> findBreakHz(const CircularResponse& whole, std::ptrdiff_t peakLag,
                                  const SweepTrack& track, std::span<const BandNoise> noise);

} // namespace polewright
