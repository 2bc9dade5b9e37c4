#pragma once

#include "core/base/cancellation.h"
#include "core/design/preparation/design_goal.h"

namespace polewright {

/// The direct equalizer design on given poles, as the settings ask for it. The wanted correction keeps to the
/// limits, but a fit ripples around it, so it is repeated until little lies beyond them.
ParallelFilter fitWithinLimits(const DesignGoal& goal, const DesignSettings& settings, const PoleSet& poles,
                               const Cancellation& cancellation);

/// The same from a copy of the correction's fit problem, which is left as the last round had it.
ParallelFilter fitWithinLimits(const DesignGoal& goal, const DesignSettings& settings, FitProblem& problem,
                               const PoleSet& poles, const Cancellation& cancellation);

} // namespace polewright
