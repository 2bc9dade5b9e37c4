#pragma once

#include "core/io/export/plan.h"

// Where a filter's channels go in a player.
namespace polewright {

/// The filter on the player's own inputs and outputs. Says in the plan what was moved, and what is left to
/// the user. Sets the target's inputs, and what it does with other channels.
/// @throws Error if the format cannot carry its routes or its protection, and nobody else will.
SystemFilter placedInPlayer(SystemFilter filter, ExportTarget& target, ExportPlan& plan);

/// For a player that is given the paths apart: each one from the input to the output of its own number.
void leaveRoutesToUser(Realization& realization);

/// "input 1 (FL)", with the gain unless that is 0 dB.
Message titleOf(const InputRoute& route, const ChannelLayout& inputs);

} // namespace polewright
