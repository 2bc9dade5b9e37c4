#pragma once

#include "core/measure/calibration.h"
#include "core/signal/time/circular_response.h"

namespace polewright {

/// The recording's spectrum over the sweep's, regularized outside the sweep's band, and over the
/// calibrations. A gain of 1 gives a unit impulse. @pre Both are at one rate.
CircularResponse deconvolve(const Signal& recording, const Signal& sweep,
                            std::span<const Calibration> calibrations = {});

struct KeptResponse {
    ImpulseResponse response;
    std::ptrdiff_t firstLag = 0;
};

/// From 20 ms before the peak, which leaves out the harmonics, until the response has sunk into the noise,
/// and for at least a second. @param tailFrames How long the recording goes on after the sweep has arrived in
/// full.
KeptResponse keepLinearPart(const CircularResponse& whole, std::ptrdiff_t peakLag, std::ptrdiff_t tailFrames,
                            Band sweepBand);

} // namespace polewright
