#pragma once

#include "core/signal/analysis.h"

namespace polewright {

/// A measurement's phase in its parts, all unwrapped and without the time of flight.
struct PhaseCurves {
    std::vector<double> frequenciesHz;
    std::vector<double> minimumDeg; ///< What the level alone implies, and an equalizer mends with it.
    // These are empty for a frequency response without phase.
    std::vector<double> measuredDeg;
    std::vector<double> excessDeg; ///< The measured phase less the minimum phase.
    std::vector<double> groupDelayMs;
    double delayMs = 0; ///< The time of flight, from the timing reference or else from the first sample.
};

/// The smoothing is complex, around the direct sound. @throws Error
PhaseCurves phaseCurvesOf(const Measurement& position, const AnalysisSettings& settings);

} // namespace polewright
