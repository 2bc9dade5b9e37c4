#pragma once

#include "core/design/preparation/design_goal.h"

#include <memory>

namespace polewright {

/// One position's first milliseconds, at the design's sample rate.
struct EarlySound {
    ImpulseResponse response;
    double weight = 1;
};

/// What was measured of one loudspeaker, on a design's grid.
struct MeasuredResponse {
    Band range;     ///< Beyond it, the curves only repeat their end values.
    Band levelBand; ///< Where it plays at its full level.
    bool isSimulated = false;
    bool isInDbSpl = false;

    std::vector<double> levelsDb; ///< Windowed, averaged and smoothed.
    std::vector<double> dipLimitedDb;
    std::vector<double> unsmoothedDb; ///< Dip-limited too.
    std::vector<double> thirdOctaveDb;

    /// The windowed positions that were averaged; null if there is only one. Copies share them.
    std::shared_ptr<const std::vector<Measurement>> seats;
    std::vector<std::vector<double>> seatsDb; ///< Smoothed like the average, if there are several.
    std::vector<EarlySound> earlySounds;      ///< Only where the measured phase is equalized.
};

/// The curves of the seats' average, and of each seat if there are several.
MeasuredResponse measuredOn(const DesignGrid& grid, Spectrum average, std::vector<Measurement> seats,
                            const DesignSettings& settings);

/// It begins a guard time before the arrival. What comes earlier than that counts as pre-ringing.
/// @param highestHz The top of what the loudspeaker plays. @throws Error for a frequency response without
/// phase.
EarlySound earlySoundOf(const Measurement& position, double highestHz, double sampleRateHz);

} // namespace polewright
