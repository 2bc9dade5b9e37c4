#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/measure_settings.h"

namespace polewright {

// Both block until the devices are closed. @throws Error, Cancelled

/// The first microphone's sensitivity in dBFS, from three seconds of a calibrator's tone.
double measureSensitivityDbfs(AudioSystem& audio, MeasureSettings settings, double calibratorDbSpl,
                              const RunControl& control = {});

/// The sound card's own response, through a cable from the first output channel to the first input channel.
Spectrum measureCard(AudioSystem& audio, MeasureSettings settings, const RunControl& control = {});

} // namespace polewright
