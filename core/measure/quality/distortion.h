#pragma once

#include "core/measure/quality/sweep_track.h"
#include "core/signal/take_info.h"
#include "core/signal/time/circular_response.h"

namespace polewright {

inline constexpr int highestHarmonic = 5;

/// Harmonic distortion at 12 points an octave in the band, smoothed to 1/6 octave. The response of harmonic k
/// comes ln(k) time constants before the linear one (Farina 2000), so a sweep that is not logarithmic gives
/// nothing.
std::vector<DistortionPoint> harmonicDistortion(const CircularResponse& whole, std::ptrdiff_t peakLag,
                                                const SweepTrack& track, std::span<const BandNoise> noise,
                                                Band band);

} // namespace polewright
