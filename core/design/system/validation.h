#pragma once

#include "core/design/system/system.h"

namespace polewright {

/// Asked before anything plays.
/// @throws Error with the output and the cause if the description cannot be right: two outputs on one
/// channel, an input that nothing plays, a tweeter with no high-pass, and their kind.
void requireValid(const System& system);

/// The same, and that every output was measured, at every seat.
void requireMeasured(const System& system);

/// What may be right, but looks like a slip: a name that contradicts its channel, a crossover below a safe
/// band.
std::vector<Message> doubtsAbout(const System& system);

} // namespace polewright
