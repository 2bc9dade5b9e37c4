#pragma once

#include "core/signal/signal.h"

namespace polewright {

/// The spectrum at any ascending frequencies, with time zero at the peakFrame. Without that delay, and
/// sampled densely, it is smooth enough to interpolate.
/// @param fftSize Even, and a few times the response's length.
std::vector<Complex> peakCentredSpectrum(std::span<const double> response, double sampleRateHz,
                                         std::size_t fftSize, std::span<const double> atHz);

} // namespace polewright
