#pragma once

#include "core/workbench/level_series.h"
#include "core/workbench/live/live_analyser.h"
#include "ui/figures/inspection.h"

namespace polewright {

// What the workbench's instruments show. Any thread may call these.

/// The magnitude, and then the phase.
std::span<const InspectView> impedanceViews();

/// The level over a lane with the coherence. @param splOffsetDb Where it is known.
PlotScene liveLevelScene(const LiveView& view, const LiveSettings& settings,
                         std::optional<double> splOffsetDb = {});
PlotScene livePhaseScene(const LiveView& view, const LiveSettings& settings);

/// A curve for each level.
PlotScene compressionScene(std::span<const LevelSeriesStep> steps);
PlotScene distortionByLevelScene(std::span<const LevelSeriesStep> steps);

} // namespace polewright
