#pragma once

#include "core/base/cancellation.h"
#include "core/signal/measurement.h"

namespace polewright {

/// One loudspeaker of the demo room at one seat, measured like a real one. Both count from 1.
Measurement measureDemoRoom(int loudspeaker, int seat, const Cancellation& cancellation = {});

} // namespace polewright
