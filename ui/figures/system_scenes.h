#pragma once

#include "core/design/sum/joint_figures.h"
#include "core/design/system/predicted_sum.h"
#include "ui/plot/scene.h"

namespace polewright {

/// The parts of one input at one seat, their sum, and the sum without the design. Any thread may call it.
PlotScene sumScene(const System& system, const PredictedSum& predicted);

/// The sum at each seat.
PlotScene seatSumsScene(const SeatSounds& sounds, std::span<const PredictedSum> bySeat);

/// The same for the bass alone.
PlotScene bassSumsScene(const SeatSounds& sounds, std::span<const PredictedSum> bySeat);

/// The error at the measured seats and at those left out, against the output that it costs.
PlotScene tradeOffScene(const BassFigures& bass);

/// The predicted decay of the bass at a seat, on a scale that hangs from its median level. @throws Cancelled
PlotScene bassWaterfallScene(const System& system, const SystemFilter& filter, const SeatSounds& sounds,
                             std::size_t input, std::size_t seat, const Cancellation& cancellation);

} // namespace polewright
