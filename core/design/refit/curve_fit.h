#pragma once

#include "core/filter/parallel_filter.h"

namespace polewright {

struct CurveFit {
    ParallelFilter filter;
    double worstDb = 0; ///< From 20 Hz to 20 kHz.
};

/// A minimum-phase filter, with up to twelve sections in each octave, that follows straight lines between the
/// points on a logarithmic axis. @pre The frequencies are positive, and rise.
CurveFit fittedToCurve(std::span<const double> frequenciesHz, std::span<const double> levelsDb,
                       double sampleRateHz);

} // namespace polewright
