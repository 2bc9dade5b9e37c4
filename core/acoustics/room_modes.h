#pragma once

#include "core/base/cancellation.h"
#include "core/signal/measurement.h"

#include <span>

namespace polewright {

struct RoomMode {
    double frequencyHz = 0;
    double decaySeconds = 0; ///< By 60 dB.
    double levelDb = 0;      ///< Of its own peak, over the response's level in the octave around it.

    [[nodiscard]] double q() const { return pi * frequencyHz * decaySeconds / (3 * std::numbers::ln10); }
};

/// The resonances from 15 to 250 Hz that stand out, by rising frequency: the poles that fits of three orders
/// to the bass agree on. @throws Error for a frequency response. @throws Cancelled
std::vector<RoomMode> roomModes(const Measurement& position, const Cancellation& cancellation = {});

/// One list of several positions' modes, each as it is where it is strongest.
std::vector<RoomMode> mergedModes(std::span<const std::vector<RoomMode>> positions);

} // namespace polewright
