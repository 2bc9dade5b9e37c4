#pragma once

#include "core/base/message.h"
#include "core/design/preparation/measured_response.h"

namespace polewright {

/// A loudspeaker's seats, averaged.
struct AverageResponse {
    const std::string& name;
    const Spectrum& spectrum;
    Band range; ///< What was measured at all of them.
    std::optional<double> gateMs;
};

struct ChosenBands {
    Band corrected;
    Band level; ///< In which the target's level is found.
    std::vector<Message> warnings;
};

/// Both lie in the passband. @throws Error if too little is left to correct.
ChosenBands chooseBands(const AverageResponse& average, Band passband, double sampleRateHz,
                        const DesignSettings& settings);

/// How much of the correction is left at a frequency: 1 in the band, and 0 well outside it.
double correctedShare(Band band, const DesignSettings& settings, double frequencyHz);

/// The settings' limits, with a lower ceiling outside the band and wherever the loudspeaker has rolled off.
GainLimits limitsSparingRollOffs(const DesignGrid& grid, const MeasuredResponse& measured,
                                 const DesignSettings& settings);

} // namespace polewright
