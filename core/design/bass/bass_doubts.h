#pragma once

#include "core/design/system/seat_sounds.h"

// What the measurements of the bass can tell, and what looks wrong in them.
namespace polewright {

/// The finest detail that it holds in the bass: 1 over its length, or the distance between a table's rows.
double resolutionHzOf(const Measurement& measurement);

/// The coarsest of those that count.
double bassResolutionHz(const System& system);

/// Those 25 dB or more below the loudest output's bass at every seat. No gain is spent on them.
std::vector<std::size_t> silentSubwoofers(const System& system, const SeatSounds& sounds);

/// Names each subwoofer that is silent, or that measures like another one at a seat.
std::vector<Message> doubtsAboutSubwoofers(const System& system, const SeatSounds& sounds);

} // namespace polewright
