#pragma once

#include "core/signal/measurement.h"

namespace polewright {

/// The noise in the response at the centre of each of the take's bands, on the scale of the response's own
/// level: that level over a third of an octave, less the band's ratio of signal to noise.
std::vector<double> noiseFloorLevelsDb(Measurement measurement);

} // namespace polewright
