#pragma once

#include "core/signal/spectrum.h"

namespace polewright {

/// The part of `within` that the loudspeaker plays: from where its third-octave level first comes within 3 dB
/// of its pass band to where it is last within 10 dB. The top is more lenient since rooms absorb the treble.
Band usableBand(const Spectrum& spectrum, Band within);

} // namespace polewright
