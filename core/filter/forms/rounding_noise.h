#pragma once

#include "core/filter/forms/rounding.h"

namespace polewright {

// The noise that a player adds by rounding its samples. Each rounding is taken as white noise of its own
// (Widrow and Kollar, Quantization Noise, 2008), which the rest of the filter shapes.

/// In floating point the noise follows the sound, which is taken to be pink from 20 Hz to 20 kHz at this
/// level.
inline constexpr double referenceProgrammeDbfs = -20;

struct RoundingNoise {
    double dbfs = 0;
    double aWeightedDbfs = 0;
};

struct Arithmetic {
    NumberFormat format = NumberFormat::Float32;
    /// In fixed point: the feedback is kept in double words, so that a biquad's rounding misses its own
    /// poles.
    bool hasWideState = false;
    double sampleRateHz = 0;
    double gainDb = 0; ///< Ahead of the filter.
};

/// In direct form I. Fixed point rounds once for each biquad, and floating point after every operation.
RoundingNoise roundingNoiseOf(std::span<const BiquadRow> rows, const Arithmetic& arithmetic);

/// As taps and state variable sections in floating point.
RoundingNoise roundingNoiseOf(const ParallelFilter& filter, const Arithmetic& arithmetic);

} // namespace polewright
