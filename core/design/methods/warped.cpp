// Section 7.3.2 of Bank's thesis: the poles of a warped IIR fit to the smoothed response.
#include "core/design/methods/pole_search.h"

namespace polewright {

Placement placeWarpedPoles(const PreparedResponse& prepared, const Cancellation& cancellation)
{
    return bestWarpedPlacement(prepared, prepared.problem, cancellation);
}

} // namespace polewright
