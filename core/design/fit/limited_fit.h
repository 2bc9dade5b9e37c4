#pragma once

#include "core/base/cancellation.h"
#include "core/design/preparation/design_goal.h"

namespace polewright {

/// The direct equalizer design on given poles, as the settings ask for it. The wanted correction keeps to the
/// limits, but a fit ripples around it. Where that breaks a limit, it is solved under the limits.
ParallelFilter fitWithinLimits(const DesignGoal& goal, const DesignSettings& settings, const PoleSet& poles,
                               const Cancellation& cancellation);

/// The same in fewer rounds, to follow a mouse or to choose poles by. It need not keep to the limits.
ParallelFilter draftWithinLimits(const DesignGoal& goal, const PoleSet& poles,
                                 const Cancellation& cancellation = {});

} // namespace polewright
