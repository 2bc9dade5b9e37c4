#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/measure_settings.h"
#include "core/measure/sweeps/sweep_analysis.h"

namespace polewright {

// Each of these blocks until the devices are silent and closed. @throws Error, Cancelled

/// Gets a loudspeaker's results, one for each microphone, as soon as they are done. A later failure loses
/// none.
using OnLoudspeaker = std::function<void(const std::vector<SweepResult>&)>;

/// Plays sweeps on each loudspeaker in turn. Results are by loudspeaker, and then by microphone.
std::vector<SweepResult> measure(AudioSystem& audio, const MeasureSettings& settings,
                                 const RunControl& control = {}, const OnLoudspeaker& onLoudspeaker = {});

/// Records until another player has played the programme, which must begin within two minutes.
std::vector<SweepResult> measurePlayedElsewhere(AudioSystem& audio, MeasureSettings settings,
                                                const Programme& programme, const RunControl& control = {});

/// Analyses what was recorded. @param takes Repeats of each other, each with the settings' recorded channels.
std::vector<SweepResult> analyseChannels(std::vector<std::vector<Signal>> takes, const Programme& programme,
                                         const MeasureSettings& settings, Playings playings,
                                         const Cancellation& cancellation = {});

} // namespace polewright
