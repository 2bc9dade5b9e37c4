#pragma once

#include "audio/audio_system.h"
#include "core/base/cancellation.h"
#include "core/measure/deconvolution.h"
#include "core/measure/sweep.h"

namespace polewright {

struct MeasureSettings {
    std::string outputDevice; ///< As AudioSystem::find takes it.
    std::string inputDevice;
    int outputChannel = 1; ///< From 1.
    int inputChannel = 1;
    std::optional<double> sampleRateHz; ///< Otherwise 48 kHz where the devices offer it.
    SweepSettings sweep;
    std::optional<Calibration> calibration;
};

struct MeasureResult {
    Deconvolution deconvolution;
    bool isSimulated = false;
};

/// Plays a sweep, records it and deconvolves it. Blocks until the device is silent and closed.
/// @param onProgress Gets 0 to 1, on the calling thread. @throws Error, Cancelled
MeasureResult measure(AudioSystem& audio, const MeasureSettings& settings,
                      const Cancellation& cancellation = {},
                      const std::function<void(double)>& onProgress = {});

/// One loudspeaker of the demo room at one seat, measured like a real one. Both count from 1.
Measurement measureDemoRoom(int loudspeaker, int seat, const Cancellation& cancellation = {});

} // namespace polewright
