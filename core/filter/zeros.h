#pragma once

#include "core/filter/parallel_filter.h"

namespace polewright {

/// The two zeros for each section, found without multiplying the sections out.
/// @pre The filter has one FIR tap, which is not 0.
std::vector<Complex> zerosOf(const ParallelFilter& filter);

} // namespace polewright
