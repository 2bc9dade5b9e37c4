#pragma once

#include "core/base/message.h"
#include "core/design/fit_problem.h"
#include "core/design/settings.h"

namespace polewright {

/// What every method designs from. Each curve has a value at each of the frequencies.
struct PreparedResponse {
    DesignSettings settings;
    double sampleRateHz = 0;
    Band band;
    Band measuredRange; ///< Beyond it, measuredDb only repeats its end values.
    bool isSimulated = false;
    bool isInDbSpl = false;
    std::vector<Message> warnings;

    int pointsPerOctave = 0;
    std::vector<double> frequenciesHz; ///< Logarithmic, from well below the band to Nyquist.
    std::vector<double> anglesRad;
    std::vector<double> measuredDb; ///< Windowed and smoothed.
    std::vector<double> targetDb;   ///< At the level of the measurement.

    std::vector<double> correctionDb; ///< What the equalizer should do, within the dip and boost limits.
    std::vector<double> unsmoothedCorrectionDb; ///< The same without smoothing.
    std::vector<double> weights;
    FitProblem problem; ///< For correctionDb.

    /// The measurement at minimum phase, and the target. The target's pass band is 1, and its phase is taken
    /// out of both.
    std::vector<Complex> relativeSystem;
    std::vector<double> relativeTarget;

    /// The values that belong to frequencies in the band.
    [[nodiscard]] std::vector<double> inBand(std::span<const double> curve) const;
};

/// @param positions One or more, of one loudspeaker.
/// @throws Error if the settings do not suit the measurements.
PreparedResponse prepare(std::span<const Measurement> positions, const DesignSettings& settings);

/// The direct equalizer problem for a minimum-phase correction. Both sides are divided by the target, so that
/// an error of a dB counts the same wherever the target lies.
FitProblem equalizerProblem(std::vector<double> anglesRad, std::span<const double> correctionDb,
                            std::vector<double> weights);

} // namespace polewright
