#pragma once

#include "core/base/message.h"
#include "core/measure/quality/uncertainty.h"
#include "core/signal/take_info.h"

namespace polewright {

struct NoiseFindings {
    std::vector<BandNoise> bands;
    std::optional<Band> clearBand; ///< From the lowest to the highest band that stands well above the noise.
    std::vector<BandUncertainty> uncertainties;
    /// For each band, how far its noise lies below the loudspeaker's pass band.
    std::vector<double> maskingDb;
};

/// Reads the noise in each band from the times when the sweep is elsewhere, so the recording needs no
/// silence, and a pop does not count. @param keptSeconds Of the response's decay.
NoiseFindings examineNoise(const Signal& recording, const SweepPassage& passage, double keptSeconds);

/// Credits the averaging of so many sweeps.
void creditRepeats(NoiseFindings& findings, std::size_t sweeps);

/// Where noise may have moved the response by over 1 dB, as far as that touches the band that is played.
std::vector<UnusableBand> buriedBands(const NoiseFindings& findings, Band played);

/// Names the bands that steady noise spoils. A roll-off that sinks into the noise of a quiet room is no
/// fault.
std::optional<Message> noiseWarning(const NoiseFindings& findings, const std::optional<Band>& played);

/// Names a sudden noise, if it spoils any of that band.
std::optional<Message> disturbanceWarning(const NoiseFindings& findings, const std::optional<Band>& played);

} // namespace polewright
