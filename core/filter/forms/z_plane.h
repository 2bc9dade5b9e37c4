#pragma once

#include "core/signal/units.h"

#include <vector>

namespace polewright {

/// Poles or zeros on a plane that is warped so that this frequency lies at the top of the unit circle.
/// @pre It lies between 0 and Nyquist.
std::vector<Complex> warpedToTop(const std::vector<Complex>& roots, double topHz, double sampleRateHz);

} // namespace polewright
