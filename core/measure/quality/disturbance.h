#pragma once

#include "core/measure/quality/passage.h"
#include "core/signal/frequency/band_powers.h"

namespace polewright {

/// What coughs, doors and the like have added to each third octave of a recording, block by block. Where the
/// sweep hides one, it is taken to be as strong as in the bands beside it.
/// @param steadyPowers The noise of each band. @param sweepPower That of the sweep in the loudspeaker's pass
/// band.
BandPowers suddenPowers(const BandPowers& heard, std::span<const double> steadyPowers, double sweepPower,
                        const SweepPassage& passage);

} // namespace polewright
