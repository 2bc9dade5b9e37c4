#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/measure_settings.h"
#include "core/lab/settings.h"
#include "core/workbench/impedance/impedance.h"

namespace polewright {

// These play a sweep on the first of the loudspeakers, and work from its plain recording.
// @throws Error, Cancelled

/// What was played and what the first microphone heard, for a model of the distortion.
LabInput recordSweep(AudioSystem& audio, MeasureSettings settings, const RunControl& control = {});

/// On the jig's inputs, whose own errors are still in it.
Measurement measureImpedance(AudioSystem& audio, MeasureSettings settings, const JigSettings& jig,
                             const RunControl& control = {});

} // namespace polewright
