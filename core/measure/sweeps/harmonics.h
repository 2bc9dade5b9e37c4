#pragma once

#include "core/base/message.h"
#include "core/signal/signal.h"
#include "core/signal/units.h"

namespace polewright {

struct PowerResponses {
    double amplitude = 0; ///< Of the sweep: A.
    /// From the first order on, on one time axis. That of order k answers A (x / A)^k.
    std::vector<ImpulseResponse> responses;
    Band band; ///< Of the sweep.
    std::vector<Message> warnings;
};

/// Splits what a logarithmic sweep brought about into the responses to the powers of its input.
/// @param played With the sweep in it. @throws Error
PowerResponses powerResponsesOf(const Signal& played, const Signal& recorded, int highestOrder);

} // namespace polewright
