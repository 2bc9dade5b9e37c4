#pragma once

#include "core/signal/units.h"

#include <vector>

namespace polewright {

/// Asks for the filter H with the least sum of |weight (H system - target)|^2 over the angles.
struct FitProblem {
    std::vector<double> anglesRad; ///< Ascending, within 0 to pi.
    std::vector<Complex> system;
    std::vector<Complex> target;
    std::vector<double> weights;
};

} // namespace polewright
