#pragma once

#include "core/filter/crossover_filter.h"

namespace polewright {

/// Takes the high- and low-passes out of biquads in series. What stays, with the result, is the same filter.
/// One that is of no type of ours counts as a Butterworth filter, and its difference from that stays.
Protection takeCrossovers(BiquadRows& rows, double sampleRateHz);

/// Whether it stops the bass or the treble, as an FIR filter with a crossover in it does.
bool actsAsCrossover(const ParallelFilter& filter);

} // namespace polewright
