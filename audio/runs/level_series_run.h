#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/measure_settings.h"
#include "core/workbench/level_series.h"

namespace polewright {

/// Sweeps the first of the loudspeakers at rising levels, of which none is above the settings' own.
/// @param onStep Gets each as soon as it is measured. A later failure loses none.
/// @return Why it ended. @throws Error, Cancelled
Message measureLevelSeries(AudioSystem& audio, MeasureSettings settings, const LevelSeriesSettings& series,
                           const RunControl& control,
                           const std::function<void(const LevelSeriesStep&)>& onStep);

} // namespace polewright
