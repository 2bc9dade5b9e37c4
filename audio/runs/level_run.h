#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/measure_settings.h"
#include "core/measure/quality/level_check.h"

namespace polewright {

// Each of these blocks until the devices are silent and closed. @throws Error, Cancelled

/// Plays noise that rises from quiet on the first of the loudspeakers, and judges it at each microphone. It
/// stops as soon as an input clips.
std::vector<LevelReport> checkLevels(AudioSystem& audio, const MeasureSettings& settings,
                                     const RunControl& control = {});

/// One loudspeaker at one microphone.
struct CheckedLevel {
    int outputChannel = 0;
    std::size_t microphone = 0; ///< From 0.
    LevelReport report;
};

/// The same for each loudspeaker in turn, and for an output of a system that only marks time. It ends with
/// the first that is refused.
std::vector<CheckedLevel> checkEveryLevel(AudioSystem& audio, const MeasureSettings& settings,
                                          const RunControl& control = {});

/// The same, but a refusal is an Error. Returns the advice.
std::vector<Message> requireGoodLevels(AudioSystem& audio, const MeasureSettings& settings,
                                       const RunControl& control = {});

} // namespace polewright
