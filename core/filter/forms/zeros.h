#pragma once

#include "core/filter/parallel_filter.h"

namespace polewright {

/// Two zeros for each section and one for each tap after the first, found without multiplying anything out.
/// @pre The first FIR tap is not 0.
std::vector<Complex> zerosOf(const ParallelFilter& filter);

/// Each root with the one nearest to its conjugate, or real ones with their neighbours. A double real root
/// comes out of any root finder slightly complex, so no fixed threshold can tell the kinds apart.
PoleSet quadraticFactors(std::vector<Complex> roots);

/// Both poles of each section.
std::vector<Complex> polesOf(const ParallelFilter& filter);

} // namespace polewright
