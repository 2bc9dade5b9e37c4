#pragma once

#include "core/base/cancellation.h"
#include "core/design/system/system.h"
#include "core/filter/system_filter.h"

// What stands on a system's inputs. It is multiplied into each way from an input, which sounds the same, and
// which every player can run. A way from inputs that differ in it is split.
namespace polewright {

/// With the system's room equalizer, whose biquads become the shared rows, and its trims and delays.
/// @pre The system has one. @throws Error if it does not suit the inputs. @throws Cancelled
SystemFilter withRoomEqualizer(SystemFilter filter, const System& system, const Cancellation& cancellation);

/// An FIR filter with a flat level, whose phase is the opposite of these crossovers' sum.
struct PhaseUnwinder {
    std::vector<double> taps;
    std::size_t latencyFrames = 0;
};

PhaseUnwinder phaseUnwinderOf(std::span<const Crossover> crossovers, double sampleRateHz);

/// Each input gets the unwinder of its loudspeaker, and all are equally late. @return Also that latency.
std::pair<SystemFilter, double> withLinearPhase(SystemFilter filter, const System& system);

} // namespace polewright
