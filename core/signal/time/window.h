#pragma once

#include "core/signal/spectrum.h"

namespace polewright {

inline constexpr double usualWindowLeadMs = 20;

/// Half a Hann window over the samples, rising from zero or falling to it.
void fadeIn(std::span<double> samples);
void fadeOut(std::span<double> samples);

/// A whole one: the first half fades in, and the second out.
void applyHannWindow(std::span<double> samples);

/// Keeps lengthMs after the onset, with the last quarter faded, and leadMs before it, with the first
/// quarter faded. Time zero stays where it was.
ImpulseResponse windowed(ImpulseResponse response, double lengthMs, double leadMs = usualWindowLeadMs);

/// The lowest frequency of which such a window holds a whole cycle.
inline double lowestValidHz(double lengthMs)
{
    return 1000 / lengthMs;
}

/// The response at each frequency, seen through a Hann window that is centred on the onset and falls to zero
/// after so many cycles of that frequency. Time zero is the onset.
Spectrum frequencyDependentWindow(const ImpulseResponse& response, double cycles,
                                  std::span<const double> atHz);

} // namespace polewright
