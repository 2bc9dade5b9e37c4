#pragma once

#include "core/signal/measurement.h"

namespace polewright {

enum class TimeCurveKind : std::uint8_t {
    Impulse,
    Step,
    EnergyTime ///< The envelope, in dB.
};

struct TimeCurve {
    std::vector<double> timesMs; ///< From the onset, and from 20 ms before it.
    std::vector<double> values;  ///< Relative to the peak: in percent, or in dB.
    double onsetMs = 0;          ///< From the measurement's time zero.
};

/// Every sample of the first 100 ms. Of the rest, up to 20 s, only the extremes of ever longer stretches.
/// A frequency response with phase is turned into an impulse response. @throws Error for one without.
TimeCurve timeCurveOf(const Measurement& position, TimeCurveKind kind);

} // namespace polewright
