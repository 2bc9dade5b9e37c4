#pragma once

#include "core/base/cancellation.h"
#include "core/base/message.h"
#include "core/design/fit/fit_problem.h"
#include "core/design/preparation/limits.h"

#include <memory>

namespace polewright {

/// One position's first milliseconds, at the design's sample rate.
struct EarlySound {
    ImpulseResponse response;
    double weight = 1;
};

/// What loudspeakers that play together must have in common.
struct Aim {
    double naturalTiltDbPerOctave = 0;
    Band levelBand;           ///< Where the target's level is matched to the measurement's.
    double targetLevelDb = 0; ///< Relative to where half of that band is cut and half is boosted.
};

/// What every method designs from. Each curve has a value at each of the frequencies.
struct PreparedResponse {
    DesignSettings settings;
    // These three are set by prepareChannels.
    std::string loudspeaker;
    int outputChannel = 0;                           ///< The one that it was measured on, from 1; or 0.
    std::shared_ptr<const Measurement> mainPosition; ///< The first that counts, by which it is aligned.
    double sampleRateHz = 0;
    Band band;
    Band measuredRange; ///< Beyond it, measuredDb only repeats its end values.
    bool isSimulated = false;
    bool isInDbSpl = false;
    std::vector<Message> warnings;

    /// The positions that were averaged, as windowed tables; null if there is only one. Copies share them.
    std::shared_ptr<const std::vector<Measurement>> seats;
    std::vector<std::size_t> seatSources; ///< Their indices among the positions that were given.
    std::vector<EarlySound> earlySounds;  ///< Only where the measured phase is equalized.

    int pointsPerOctave = 0;
    std::vector<double> frequenciesHz; ///< Logarithmic, from well below the band to Nyquist.
    std::vector<double> anglesRad;
    std::vector<double> weights;
    std::vector<double> measuredDb;           ///< Windowed, averaged and smoothed.
    std::vector<std::vector<double>> seatsDb; ///< The same for each seat, if there are several.
    std::vector<double> dipLimitedDb;
    std::vector<double> unsmoothedDb; ///< Dip-limited too.
    std::vector<double> thirdOctaveDb;
    GainLimits limits;

    Aim aim;
    std::vector<double> targetShapeDb; ///< With its high-pass and low-pass, at a level of its own.
    double targetOffsetDb = 0;         ///< What brings that shape to the level of the measurement.
    std::vector<double> targetDb;      ///< At the level of the measurement.
    std::vector<double> correctionDb;  ///< What the equalizer should do, within every limit.
    std::vector<double> unsmoothedCorrectionDb;
    FitProblem problem; ///< For correctionDb.

    /// The measurement at minimum phase, and the target. The target's pass band is 1, and its phase is taken
    /// out of both.
    std::vector<Complex> relativeSystem;
    std::vector<double> relativeTarget;

    /// The values that belong to the frequencies in a part of the axis.
    [[nodiscard]] std::vector<double> within(Band part, std::span<const double> curve) const;
    [[nodiscard]] std::vector<double> inBand(std::span<const double> curve) const
    {
        return within(band, curve);
    }
};

/// @param positions One or more, of one loudspeaker.
/// @throws Error if the settings do not suit the measurements.
PreparedResponse prepare(std::span<const Measurement> positions, const DesignSettings& settings);

/// Several loudspeakers at the first one's sample rate. Those that play the same range share one target, so
/// that their balance stays as it is. @throws Error
std::vector<PreparedResponse> prepareTogether(std::span<const std::span<const Measurement>> loudspeakers,
                                              DesignSettings settings, const Cancellation& cancellation = {});

/// The same loudspeaker as if one of its seats had not been measured, for minimum phase. @throws Error
PreparedResponse preparedWithoutSeat(const PreparedResponse& prepared, std::size_t seat);

/// The direct equalizer problem for a minimum-phase correction. Both sides are divided by the target, so that
/// an error of a dB counts the same wherever the target lies.
FitProblem equalizerProblem(std::vector<double> anglesRad, std::span<const double> correctionDb,
                            std::vector<double> weights);

} // namespace polewright
