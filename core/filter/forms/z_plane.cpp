#include "core/filter/forms/z_plane.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/warping.h"

namespace polewright {

std::vector<Complex> warpedToTop(const std::vector<Complex>& roots, double topHz, double sampleRateHz)
{
    expects(topHz > 0 && topHz < sampleRateHz / 2);
    // tan(warped / 2) = tan(angle / 2) (1 + lambda) / (1 - lambda), which is 1 at the top.
    const double tangent = std::tan(toAngleRad(topHz, sampleRateHz) / 2);
    const double lambda = (1 - tangent) / (1 + tangent);
    return mapped(roots, [lambda](Complex root) { return dewarpedPole(root, -lambda); });
}

} // namespace polewright
