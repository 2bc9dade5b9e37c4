// Section 7.1 of Bank's thesis: the poles of a warped IIR fit to the unsmoothed response.
#include "core/design/methods/pole_search.h"

namespace polewright {

Placement placeSystemPoles(const PreparedResponse& prepared, const Cancellation& cancellation)
{
    const FitProblem unsmoothed =
        equalizerProblem(prepared.anglesRad, prepared.unsmoothedCorrectionDb, prepared.weights);
    return bestWarpedPlacement(prepared, unsmoothed, cancellation);
}

} // namespace polewright
