#pragma once

#include "core/measure/calibration.h"

namespace polewright {

/// A sound card's own response, from its measurement through a cable: 0 dB in the middle of the band, and
/// with the delay taken out. @throws Error if the measurement is not that of a cable.
Spectrum cardResponse(const Measurement& throughCable);

} // namespace polewright
