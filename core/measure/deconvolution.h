#pragma once

#include "core/base/message.h"
#include "core/measure/calibration.h"

#include <optional>

namespace polewright {

struct Deconvolution {
    ImpulseResponse response;
    double peakDelaySeconds = 0; ///< From the start of the sweep's file to its arrival in the recording.
    double recordingPeakDbfs = 0;
    double peakToNoiseDb = 0;
    std::vector<Message> warnings;
};

/// The impulse response from any rising logarithmic sweep to its recording; a gain of 1 gives a unit impulse.
/// It is kept from 20 ms before its peak, which leaves out the harmonics, until it has sunk into the noise,
/// and for at least a second.
/// @throws Error if the recording does not hold the sweep.
Deconvolution deconvolve(const Signal& recording, const Signal& sweep,
                         const std::optional<Calibration>& calibration = {});

} // namespace polewright
