#pragma once

#include "core/signal/spectrum.h"

namespace polewright {

/// Half a Hann window over the samples, rising from zero or falling to it.
void fadeIn(std::span<double> samples);
void fadeOut(std::span<double> samples);

/// Keeps lengthMs after the onset, with the last quarter faded, and silences what lies over 20 ms before it.
/// Time zero stays where it was.
ImpulseResponse windowed(ImpulseResponse response, double lengthMs);

/// The response at each frequency, seen through a Hann window that is centred on the onset and falls to zero
/// after so many cycles of that frequency. Time zero is the onset.
Spectrum frequencyDependentWindow(const ImpulseResponse& response, double cycles,
                                  std::span<const double> atHz);

} // namespace polewright
