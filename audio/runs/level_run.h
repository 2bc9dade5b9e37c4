#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/measure_settings.h"
#include "core/measure/quality/level_check.h"

namespace polewright {

/// Plays noise that rises from quiet on the first of the loudspeakers, and judges it at each microphone. It
/// stops as soon as an input clips. @throws Error, Cancelled
std::vector<LevelReport> checkLevels(AudioSystem& audio, const MeasureSettings& settings,
                                     const RunControl& control = {});

} // namespace polewright
