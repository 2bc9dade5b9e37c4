#pragma once

#include "core/design/system/predicted_sum.h"
#include "ui/plot/scene.h"

namespace polewright {

/// The parts of one input at one seat, their sum, and the sum without the design. Any thread may call it.
PlotScene sumScene(const System& system, const PredictedSum& predicted);

/// The sum at each seat.
PlotScene seatSumsScene(const SeatSounds& sounds, std::span<const PredictedSum> bySeat);

} // namespace polewright
