#pragma once

#include "core/filter/forms/cascade.h"

namespace polewright {

/// Two poles for each pair, moved apart where they coincide.
/// @param hair The least distance, as a share of a pole's distance from the unit circle.
std::vector<Complex> distinctPoles(std::span<const PolePair> pairs, double hair);

/// Biquads in series as a delayed parallel filter, by partial fractions. Poles that coincide, as in a
/// Linkwitz-Riley filter, are moved apart by a hair. Where even that is more than 0.02 dB off, the result is
/// the cascade's impulse response. @pre The rows are stable.
ParallelFilter parallelFormOf(const BiquadRows& rows, double sampleRateHz);

} // namespace polewright
