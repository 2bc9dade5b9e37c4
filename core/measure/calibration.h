#pragma once

#include "core/signal/measurement.h"

namespace polewright {

/// A microphone's own response, to be taken out of what it measured. Where it has no phase, the
/// microphone is taken to be minimum-phase. Beyond its ends the levels are held.
struct Calibration {
    std::string name;
    Spectrum response;
    std::optional<double> sensFactorDb; ///< From the head of a UMIK's file.

    /// The microphone's gain at ascending frequencies from 0 Hz up.
    [[nodiscard]] std::vector<Complex> gainsAt(std::span<const double> frequenciesHz,
                                               double sampleRateHz) const;
    [[nodiscard]] AppliedCalibration asApplied() const
    {
        return {name, std::make_shared<const Spectrum>(response)};
    }
};

/// All that is known of the way from the air to the samples.
struct InputCalibration {
    std::optional<Calibration> microphone;
    std::optional<Calibration> card;
    std::optional<double> sensitivityDbfs; ///< See sound_pressure.h.

    [[nodiscard]] std::vector<Calibration> curves() const;
    [[nodiscard]] double levelDbAt(double frequencyHz) const;
};

/// The measurement as a perfect microphone would have made it. A frequency response keeps its points.
Measurement calibrated(Measurement measurement, const Calibration& calibration);
Measurement calibrated(Measurement measurement, std::span<const Calibration> calibrations);

} // namespace polewright
