#pragma once

#include "core/filter/structures/rational_filter.h"

namespace polewright {

/// The delayed parallel filter on these poles whose whole impulse response lies closest to the source's:
/// 9.2.3 of Bank's thesis. By Walsh's theorem that filter meets the source at the poles' mirror images, so it
/// follows in closed form, in time that grows with the square of the order and with no matrix.
/// @param poles Stable and distinct, and two for each section. @throws Cancelled
ParallelFilter leastSquaresFormOf(const RationalFilter& source, std::span<const Complex> poles,
                                  const Cancellation& cancellation = {});

} // namespace polewright
