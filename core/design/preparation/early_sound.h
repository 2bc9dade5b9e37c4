#pragma once

#include "core/design/preparation/preparation.h"

namespace polewright {

/// It begins a guard time before the arrival. What comes earlier than that counts as pre-ringing.
/// @pre The band and the rate are set. @throws Error for a table without phase.
EarlySound earlySoundOf(const Measurement& position, const PreparedResponse& prepared);

} // namespace polewright
