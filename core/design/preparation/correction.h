#pragma once

#include "core/design/preparation/preparation.h"

namespace polewright {

// From a measured response to what its equalizer should do.

/// Fills in the target, the corrections and the fit's problem. @pre The measured curves are set.
void aimAt(PreparedResponse& prepared, const Aim& aim);

/// The same with an aim that is found for each, and shared by those that play much the same range.
void aimTogether(std::span<PreparedResponse> loudspeakers);

} // namespace polewright
