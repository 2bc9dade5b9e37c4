#pragma once

#include "core/signal/measurement.h"

namespace polewright {

/// A frequency response between its points, at ascending frequencies. Beyond its ends, its level fades out
/// within an octave.
std::vector<Complex> valuesAt(const Spectrum& spectrum, std::span<const double> frequenciesHz);

/// The measurement as an impulse response at the rate: resampled, or computed from a frequency response's
/// levels and phases. Its `take.timeZeroSeconds` still marks the timing reference. @throws Error for a
/// frequency response without phase.
Measurement asImpulseResponse(Measurement measurement, double sampleRateHz);

/// From the timing reference to the first arrival, which may be up to 18 dB weaker than a later reflection.
/// @throws Error for a frequency response without phase.
double arrivalSeconds(const Measurement& measurement);

} // namespace polewright
