#pragma once

#include "core/base/cancellation.h"
#include "core/filter/parallel_filter.h"

namespace polewright {

/// (b0 + b1 z^-1 + b2 z^-2) / (1 + a1 z^-1 + a2 z^-2). The default changes nothing.
struct BiquadRow {
    double b0 = 1;
    double b1 = 0;
    double b2 = 0;
    double a1 = 0;
    double a2 = 0;

    /// @param delay z^-1 on the unit circle.
    [[nodiscard]] double powerAt(Complex delay) const
    {
        return std::norm(b0 + delay * (b1 + b2 * delay)) / std::norm(1.0 + delay * (a1 + a2 * delay));
    }
    [[nodiscard]] bool isStable() const { return PolePair{a1, a2}.isStable(); }
    void scale(double gain);

    bool operator==(const BiquadRow&) const = default;
};

using BiquadRows = std::vector<BiquadRow>;

inline constexpr std::size_t mostCascadeRows = 1024;

/// How many biquads the filter takes, at most.
std::size_t cascadeLength(const ParallelFilter& filter);

/// The same filter as biquads in series, in level and in phase. They are paired, ordered and scaled so that
/// no stage's output peaks higher than the last one's, and little gain follows any stage's rounding noise.
/// @pre It takes at most mostCascadeRows. @throws Cancelled
BiquadRows cascadeOf(const ParallelFilter& filter, const Cancellation& cancellation = {});

/// Biquads that only delay, by two frames each.
BiquadRows delayRows(std::size_t frames);

std::vector<double> cascadeLevelsDb(std::span<const BiquadRow> rows, std::span<const double> frequenciesHz,
                                    double sampleRateHz);

} // namespace polewright
