#pragma once

#include "core/signal/signal.h"

namespace polewright {

/// Whether it stays loud for long, or rises in pitch, as no impulse response does.
bool isSustained(const Signal& sound);

} // namespace polewright
