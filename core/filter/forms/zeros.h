#pragma once

#include "core/filter/parallel_filter.h"

namespace polewright {

/// Two zeros for each section and one for each tap after the first, found without multiplying anything out.
/// @pre The first FIR tap is not 0.
std::vector<Complex> zerosOf(const ParallelFilter& filter);

/// Both poles of each section.
std::vector<Complex> polesOf(const ParallelFilter& filter);

} // namespace polewright
