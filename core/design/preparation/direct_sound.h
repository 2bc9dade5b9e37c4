#pragma once

#include "core/design/settings/settings.h"

namespace polewright {

// Section 10.1.3 of Bank's thesis: the direct sound is equalized from a gated measurement, and then the room
// at low frequencies. The two corrections in series are one correction, of one joined curve.

/// The room's levels below the transition, and above it the gated position's, brought to the same level.
/// @pre The settings have a gate. @throws Error if the position is a frequency response.
Spectrum withDirectSound(const Spectrum& room, const Measurement& position, const DesignSettings& settings);

} // namespace polewright
