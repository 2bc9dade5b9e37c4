#pragma once

#include "core/signal/units.h"

#include <span>

namespace polewright {

/// 20 Hz to 20 kHz, as far as converters at this rate pass it.
inline Band audibleBand(double sampleRateHz)
{
    return {20, std::min(20'000.0, 0.454 * sampleRateHz)};
}

struct LevelDifference {
    double db = 0; ///< Never negative.
    double frequencyHz = 0;
};

/// The largest difference in the band. Levels count as no lower than 100 dB below the wanted peak, or any
/// null would decide it. A level that is not finite is infinitely far off.
LevelDifference worstDifference(std::span<const double> frequenciesHz, std::span<const double> wantedDb,
                                std::span<const double> actualDb, Band band);

/// The mean absolute difference in the band, with the same floor under the levels.
double meanDifferenceDb(std::span<const double> frequenciesHz, std::span<const double> wantedDb,
                        std::span<const double> actualDb, Band band);

} // namespace polewright
