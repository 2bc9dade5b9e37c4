#pragma once

#include "core/acoustics/near_field.h"
#include "core/design/drivers/crossover_curves.h"
#include "ui/plot/scene.h"

// An active loudspeaker's drivers as plot scenes. Any thread may call these.
namespace polewright {

/// Each driver with its target, the sum, and the sum with one driver reversed.
PlotScene crossoverLevelScene(const System& system, const CrossoverCurves& curves);
/// Each driver's phase where it matters to the sum.
PlotScene crossoverPhaseScene(const System& system, const CrossoverCurves& curves);
/// The step response of each driver, and of the sum.
PlotScene crossoverStepScene(const System& system, const CrossoverCurves& curves);

/// Outputs alone and measured together, and their sum with the offsets that were found.
PlotScene togetherScene(const System& system, const SeatSounds& sounds, const TogetherMatch& match);

/// The far field, the cone and the port, and what they are merged into.
PlotScene nearFieldScene(const NearFieldMerge& merge);

} // namespace polewright
