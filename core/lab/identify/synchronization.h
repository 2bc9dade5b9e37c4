#pragma once

#include "core/base/cancellation.h"
#include "core/signal/measurement.h"

namespace polewright {

/// The stretch that both sounds have, on one clock, with the recording moved so that its direct sound comes
/// first.
struct SynchronizedPair {
    std::vector<double> played;
    std::vector<double> recorded;
    std::ptrdiff_t latencyFrames = 0; ///< How far it was moved.
    double driftPpm = 0;              ///< How much faster its clock ran.
};

/// @param leadFrames How much before the direct sound is kept. @pre Both are sounds.
/// @throws Error if the one cannot be found in the other. @throws Cancelled
SynchronizedPair synchronized(const Measurement& played, const Measurement& recorded, std::size_t leadFrames,
                              const Cancellation& cancellation);

} // namespace polewright
