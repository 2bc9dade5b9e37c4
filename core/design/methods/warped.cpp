// Section 7.3.2 of Bank's thesis: the poles of a warped IIR fit to the smoothed response.
#include "core/design/methods/pole_search.h"

namespace polewright {

Placement placeWarpedPoles(const DesignGoal& goal, const DesignSettings& settings,
                           const Cancellation& cancellation)
{
    return bestWarpedPlacement(goal, settings, goal.correction.fit, cancellation);
}

} // namespace polewright
