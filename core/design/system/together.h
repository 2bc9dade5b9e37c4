#pragma once

#include "core/design/drivers/driver_figures.h"
#include "core/design/system/seat_sounds.h"

// Offsets in time from measurements of outputs that play together, where there is no timing reference.
namespace polewright {

/// That output, and all that a chain of such measurements ties to it.
std::vector<OutputId> outputsTimedWith(const System& system, OutputId id);

/// Delays the sounds until their sums have the levels that were measured together, and records the matches.
/// @param windows By output. @throws Error, Cancelled
void matchTogether(SeatSounds& sounds, const System& system, std::span<const Gate> windows,
                   const Cancellation& cancellation);

std::vector<FoundOffset> offsetsOf(const System& system, const TogetherMatch& match);

/// Where a match is poor.
std::vector<Message> doubtsAboutMatches(const System& system, const SeatSounds& sounds);

} // namespace polewright
