#pragma once

#include "core/design/preparation/preparation.h"

namespace polewright {

/// Sets the band that is corrected and the one in which the target's level is found.
/// @pre The settings, the rate and the measured range are set. @throws Error
void chooseBands(PreparedResponse& prepared, const Spectrum& spectrum, const std::string& name);

/// How much of the correction is left at a frequency: 1 in the band, and 0 well outside it.
double correctedShare(const PreparedResponse& prepared, double frequencyHz);

/// Lowers the ceiling outside the band, and wherever the loudspeaker has rolled off.
/// @param thirdOctaveDb The measurement at the prepared frequencies.
void guardRollOffs(PreparedResponse& prepared, std::span<const double> thirdOctaveDb);

} // namespace polewright
