#pragma once

#include "core/filter/forms/response_miss.h"
#include "core/filter/forms/rounding.h"

// Rounding a crossover and its equalizer as one cascade, in level and in phase.
namespace polewright {

/// A cascade, and where it must stay as it is.
struct RoundingTask {
    BiquadRows rows;
    std::size_t crossoverCount = 0; ///< The first rows. Their zeros lie at 0 Hz or at Nyquist.
    std::vector<double> frequenciesHz;
    double sampleRateHz = 0;

    /// Infinite if a row is unstable.
    [[nodiscard]] ResponseMiss missOf(const BiquadRows& stored) const;
};

/// Each row by itself, with its zeros kept exactly and the sum of a1 and a2 as close as it can be.
BiquadRows storedCrossover(std::span<const BiquadRow> rows, const NumberGrid& grid);

/// Values on the grid whose errors cancel. The crossover keeps its zeros exactly, and stays a crossover by
/// itself. Where it helps, up to so many nearly neutral rows follow the others, and take up what is left.
/// @throws Cancelled
BiquadRows jointlyRounded(const RoundingTask& task, const NumberGrid& grid, std::size_t spareRows,
                          const Cancellation& cancellation = {});

} // namespace polewright
