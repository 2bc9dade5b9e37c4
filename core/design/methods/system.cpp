// Section 7.1 of Bank's thesis: the poles of a warped IIR fit to the unsmoothed response.
#include "core/design/methods/pole_search.h"

namespace polewright {

Placement placeSystemPoles(const DesignGoal& goal, const DesignSettings& settings,
                           const Cancellation& cancellation)
{
    const FitProblem unsmoothed =
        equalizerProblem(goal.grid.anglesRad, goal.correction.unsmoothedDb, goal.grid.weights);
    return bestWarpedPlacement(goal, settings, unsmoothed, cancellation);
}

} // namespace polewright
