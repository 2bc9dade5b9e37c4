#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/measure_settings.h"

namespace polewright {

struct AnalyserView {
    Measurement recent;  ///< Of about the last second.
    Measurement average; ///< Since the noise reached its level.
};

/// The real-time analyser. It plays pink noise on the first of the loudspeakers, unless another player does,
/// and averages the power at the first microphone, which may move. The result is a frequency response that
/// can be equalized.
/// @param onView Gets the spectra a few times a second, and ends the run by returning false, once 3 s are in.
/// @throws Error, Cancelled
Measurement analysePinkNoise(AudioSystem& audio, const MeasureSettings& settings, double seconds,
                             const RunControl& control = {},
                             const std::function<bool(const AnalyserView&)>& onView = {});

} // namespace polewright
