#pragma once

#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/preparation/limits.h"

namespace polewright {

/// The least-squares fit whose gain keeps to the limits, by the method of multipliers. It ends once little
/// lies beyond them, or with the best of its rounds. @pre The limits are those of the problem's angles.
ParallelFilter constrainedFit(const FitProblem& problem, const FilterStructure& structure,
                              const GainLimits& limits, int mostRounds, const Cancellation& cancellation);

} // namespace polewright
