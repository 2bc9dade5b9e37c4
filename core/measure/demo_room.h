#pragma once

#include "core/signal/signal.h"

/// A computed listening room: a pair of two-way loudspeakers with a few flaws, in a shoebox, with several
/// seats.
namespace polewright::demo_room {

inline constexpr int loudspeakers = 2; ///< Left, then right.
inline constexpr int seats = 5;        ///< The main one first.

/// From a loudspeaker's input to the microphone. Both count from 0.
ImpulseResponse impulseResponse(int loudspeaker, int seat, double sampleRateHz);

} // namespace polewright::demo_room
