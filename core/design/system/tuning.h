#pragma once

#include "core/design/system/system_design.h"

namespace polewright {

/// An output's help with an input that it does not play.
struct SupportPath {
    std::size_t output = 0; ///< Its place in the system, like the input's.
    std::size_t input = 0;
    ParallelFilter filter;
    Adjustment adjustment;
};

/// All that a design chooses, before it is routed.
struct Tuning {
    std::vector<Equalizer> equalizers; ///< By output, like the next.
    std::vector<Adjustment> adjustments;
    std::vector<double> crossoversHz;
    std::vector<SupportPath> supports;
    bool hasExactDelays = false; ///< Those of drivers, which were designed together.
    BiquadRows sharedRows;       ///< The part that the subwoofers' equalizers have in common.
};

/// With each crossover at that frequency.
System withCrossoversAt(System system, std::span<const double> frequenciesHz);

/// The frequencies that a design chooses among, in rising order.
/// @throws Error if a receiver has none in its range.
std::vector<double> candidatesHz(const System& system, const Crossover& crossover);

/// The output from which the gains and delays of locks count.
std::size_t referenceOutput(const System& system);

/// The gain and the delay against those of the reference.
Adjustment relativeAdjustment(const System& system, const SystemFilter& filter, std::size_t place);

/// The frequencies that a filter of this system has for its crossovers.
std::vector<double> crossoversHzOf(const System& system, const SystemFilter& filter);

/// The same equalizers with other gains, delays, polarities and crossovers, for a prediction: its delays may
/// be negative, and its preamp may be too little. @param adjustments Relative ones.
SystemFilter adjustedByHand(const System& system, const SystemFilter& filter,
                            std::span<const Adjustment> adjustments, std::span<const double> crossoversHz);

/// With the locked values, and at the nearest that the device can set.
std::vector<Adjustment> settableAdjustments(const System& system, std::vector<Adjustment> adjustments);

/// The span of delays in which the device can set them all: it holds the locked ones, and as many of the
/// others as it can.
NumberRange delayWindowMs(const System& system, std::span<const Adjustment> adjustments);

/// With the routes, the protection, and one preamp that keeps every output from clipping.
SystemFilter tunedFilter(const System& system, const Tuning& tuning);

} // namespace polewright
