#pragma once

#include "core/base/cancellation.h"
#include "core/design/fit/fit_problem.h"

namespace polewright {

/// The poles of the IIR filter that takes the system to the target, by the frequency-domain Steiglitz-McBride
/// iteration. It does not converge steadily, so the best round is kept; unstable poles are reflected inward.
/// There are fewer than `order` poles only where fewer fit exactly.
std::vector<Complex> steiglitzMcBridePoles(const FitProblem& problem, int order,
                                           const Cancellation& cancellation = {});

/// The same with the points moved to their warped frequencies, and the poles dewarped.
std::vector<Complex> warpedFitPoles(FitProblem problem, int order, double lambda,
                                    const Cancellation& cancellation = {});

} // namespace polewright
