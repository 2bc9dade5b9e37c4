#pragma once

#include "core/filter/parallel_filter.h"
#include "core/signal/time/resampler.h"

namespace polewright {

inline constexpr int highestPolynomialOrder = 5;

/// What a polynomial Hammerstein model has beside its linear filter: 10.1.5 of Bank's thesis. With A the
/// largest input, the branch of order k filters A (x / A)^k, and all outputs add up.
struct HammersteinBranches {
    double largestInput = 1;             ///< The polynomial says nothing of more, so its input is held there.
    std::vector<ParallelFilter> filters; ///< From the second order on, all with the linear one's poles.
};

/// Makes the inputs of the branches from one channel of a stream. The powers are taken at a higher rate,
/// since a loudspeaker's harmonics do not fold back at Nyquist.
class PowerSeries {
public:
    explicit PowerSeries(const HammersteinBranches& branches);

    /// @return The sound itself and then each power, all equally long, as far as they are known so far.
    /// @param samples None means the end, and brings the rest.
    std::vector<std::vector<double>> process(std::span<const double> samples);
    [[nodiscard]] double peak() const { return m_peak; }

private:
    double m_largestInput;
    Resampler m_up;
    std::vector<Resampler> m_down;
    std::vector<std::vector<double>> m_waiting;
    double m_peak = 0;
};

} // namespace polewright
