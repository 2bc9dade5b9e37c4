#pragma once

#include "core/design/system/seat_sounds.h"
#include "core/design/system/tuning.h"

namespace polewright {

/// Whether the design chooses levels, delays and polarities for a sum.
bool alignsSums(const System& system, const DesignSettings& project);

/// Where a search begins. Loudspeakers whose measurements share a timing reference arrive equally loud and
/// together at the main seat, and outputs that play the same range share it.
/// @param sounds Null unless alignsSums. @param warnings Gets those about the wiring.
Tuning matchedTuning(const System& system, const DesignSettings& project,
                     std::span<const DesignedOutput> outputs, const SeatSounds* sounds,
                     std::vector<Message>& warnings);

/// Subwoofers and the other drivers of each loudspeaker get the level, delay and polarity, and crossovers
/// with a range the frequency, that give the best sum. The equalizers stay. @throws Cancelled
std::pair<Tuning, SumFigures> alignedTuning(const System& system, std::span<const DesignedOutput> outputs,
                                            const SeatSounds& sounds, const Tuning& start,
                                            const Cancellation& cancellation);

} // namespace polewright
