#pragma once

#include "core/base/message.h"
#include "core/measure/quality/sweep_track.h"
#include "core/signal/take_info.h"

namespace polewright {

/// The window in which BandNoise counts the noise.
inline constexpr double noiseWindowSeconds = 0.5;

struct NoiseFindings {
    std::vector<BandNoise> bands;
    std::optional<Band> clearBand; ///< From the lowest to the highest band that stands well above the noise.
    std::optional<Message> disturbance; ///< A sudden noise during the sweep.
    /// For each band, how far its noise lies below the loudspeaker's pass band.
    std::vector<double> maskingDb;
};

/// Reads the noise in each band from the times when the sweep is elsewhere, so the recording needs no
/// silence, and a pop does not count. @param startSeconds Where the sweep's first sample arrives.
NoiseFindings examineNoise(const Signal& recording, const SweepTrack& track, double startSeconds);

/// Credits the averaging of so many sweeps.
void creditRepeats(NoiseFindings& findings, std::size_t sweeps);

/// Names the bands that noise spoils. A roll-off that sinks into the noise of a quiet room is no fault.
std::optional<Message> noiseWarning(const NoiseFindings& findings);

} // namespace polewright
