#pragma once

#include "core/base/cancellation.h"
#include "core/design/preparation/preparation.h"

namespace polewright {

/// The direct equalizer design on given poles, as the settings ask for it. The wanted correction keeps to the
/// limits, but a fit ripples around it, so it is repeated until little lies beyond them.
ParallelFilter fitWithinLimits(const PreparedResponse& prepared, const PoleSet& poles,
                               const Cancellation& cancellation);

/// The same from a copy of the prepared problem, which is left as the last round had it.
ParallelFilter fitWithinLimits(const PreparedResponse& prepared, FitProblem& problem, const PoleSet& poles,
                               const Cancellation& cancellation);

} // namespace polewright
