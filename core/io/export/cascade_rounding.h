#pragma once

#include "core/io/export/realization.h"

namespace polewright {

/// Tunes the channel's biquads to the target's numbers where plain rounding would cost too much, and notes
/// what the rounding still costs. Behind a crossover that may fill free slots. @throws Cancelled
void roundCascade(RealizedChannel& channel, const ExportTarget& target, const Cancellation& cancellation);

} // namespace polewright
