#pragma once

#include "core/design/fit/fit_problem.h"
#include "core/design/preparation/limits.h"

namespace polewright {

/// The frequencies of a design. Each curve that goes with it has a value at each of them.
struct DesignGrid {
    double sampleRateHz = 0;
    Band band; ///< Where the response is corrected.
    int pointsPerOctave = 0;
    std::vector<double> frequenciesHz; ///< Logarithmic, from well below the band to Nyquist.
    std::vector<double> anglesRad;
    std::vector<double> weights;

    /// The values that belong to the frequencies in a part of the axis.
    [[nodiscard]] std::vector<double> within(Band part, std::span<const double> curve) const;
    [[nodiscard]] std::vector<double> inBand(std::span<const double> curve) const
    {
        return within(band, curve);
    }
};

/// What loudspeakers that play together must have in common.
struct Aim {
    double naturalTiltDbPerOctave = 0;
    Band levelBand;           ///< Where the target's level is matched to the measurement's.
    double targetLevelDb = 0; ///< Relative to where half of that band is cut and half is boosted.

    bool operator==(const Aim&) const = default;
};

/// What the equalized loudspeaker should measure.
struct TargetResponse {
    Aim aim;
    std::vector<double> shapeDb;  ///< With its high-pass and low-pass, at a level of its own.
    double offsetDb = 0;          ///< What brings that shape to the level of the measurement.
    std::vector<double> levelsDb; ///< At the level of the measurement.

    /// The measurement at minimum phase, and the target. The target's pass band is 1, and its phase is taken
    /// out of both.
    std::vector<Complex> relativeSystem;
    std::vector<double> relativeTarget;
};

/// What the equalizer should do, within every limit.
struct Correction {
    std::vector<double> levelsDb;
    std::vector<double> unsmoothedDb;
    FitProblem fit; ///< For levelsDb.
};

/// All that a method designs from, beside the settings.
struct DesignGoal {
    DesignGrid grid;
    TargetResponse target;
    Correction correction;
    GainLimits limits;
};

DesignGrid designGridFor(Band band, double sampleRateHz, const DesignSettings& settings);

/// The direct equalizer problem for a minimum-phase correction. Both sides are divided by the target, so that
/// an error of a dB counts the same wherever the target lies.
FitProblem equalizerProblem(std::vector<double> anglesRad, std::span<const double> correctionDb,
                            std::vector<double> weights);

} // namespace polewright
