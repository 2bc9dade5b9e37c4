#pragma once

#include "core/design/drivers/multiway.h"
#include "core/design/system/seat_sounds.h"
#include "core/design/system/system_design.h"

// What may be wrong with an active loudspeaker, though it could be designed.
namespace polewright {

/// Distortion that rises at a crossover, and types that do not add up flat. @param system Settled.
std::vector<Message> doubtsAboutCrossovers(const System& system);

/// Files that look mixed up or ungated, a driver in no crossover, and drivers that stay out of step.
std::vector<Message> doubtsAboutDrivers(const SystemDesign& design, const System& system,
                                        const SeatSounds& sounds, const Multiway& loudspeaker,
                                        const LoudspeakerFigures& figures);

} // namespace polewright
