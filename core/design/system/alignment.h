#pragma once

#include "core/design/system/seat_sounds.h"
#include "core/design/system/system_design.h"

namespace polewright {

/// Whether the design chooses levels, delays and polarities for a sum.
bool alignsSums(const System& system, const DesignSettings& project);

/// Makes the design's filter from its outputs' equalizers.
/// Loudspeakers whose measurements share a timing reference arrive equally loud and together at the main
/// seat. Subwoofers and the other drivers of each loudspeaker then get the level, delay and polarity, and
/// crossovers with a range the frequency, that give the best sum. One preamp keeps every output from
/// clipping.
/// @param sounds Null unless alignsSums. @throws Error, Cancelled
void alignOutputs(SystemDesign& design, System system, const DesignSettings& project,
                  const SeatSounds* sounds, const Cancellation& cancellation = {});

} // namespace polewright
