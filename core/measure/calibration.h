#pragma once

#include "core/signal/measurement.h"

namespace polewright {

/// A microphone's own response, to be taken out of what it measured. Where its table has no phase, the
/// microphone is taken to be minimum-phase. Beyond the table its end levels are held.
struct Calibration {
    std::string name;
    Spectrum response;

    /// The microphone's gain at ascending frequencies from 0 Hz up.
    [[nodiscard]] std::vector<Complex> gainsAt(std::span<const double> frequenciesHz,
                                               double sampleRateHz) const;
};

/// The measurement as a perfect microphone would have made it. A table keeps its points.
Measurement calibrated(Measurement measurement, const Calibration& calibration);

} // namespace polewright
