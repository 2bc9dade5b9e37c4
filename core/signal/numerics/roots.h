#pragma once

#include "core/signal/units.h"

#include <functional>
#include <vector>

namespace polewright {

/// All roots of a polynomial p by the Aberth-Ehrlich iteration. It needs only Newton's step p(z) / p'(z), so
/// p never has to be multiplied out, which would lose clustered roots.
/// @param guesses Distinct, and one for each root.
std::vector<Complex> findRoots(const std::function<Complex(Complex)>& newtonStep,
                               std::vector<Complex> guesses);

} // namespace polewright
