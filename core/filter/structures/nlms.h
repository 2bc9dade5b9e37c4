#pragma once

#include "core/base/cancellation.h"
#include "core/filter/structures/tapped_filter.h"

#include <functional>

namespace polewright {

/// Normalized LMS, (13) of Horvath and Bank, from weights of zero.
class Nlms {
public:
    explicit Nlms(const TappedFilter& network) : m_runner(network), m_weights(network.size()) {}

    /// @param step Between 0 and 2. @param usualPower Of the input. In a pause, far below that, the noise
    /// must not pull the weights about. @pre The signals are equally long, and that power is positive.
    void adapt(std::span<const double> input, std::span<const double> wanted, double step, double usualPower);

    [[nodiscard]] const std::vector<double>& weights() const { return m_weights; }

private:
    TapRunner m_runner;
    std::vector<double> m_weights;
};

/// The same over whole signals.
/// @param onWeights Sees them after every 256 frames, with the frames so far.
/// @return The filter with the mean of its weights over the second half, which removes most of their jitter.
/// @throws Cancelled
TappedFilter adapted(TappedFilter filter, std::span<const double> input, std::span<const double> wanted,
                     double step, const Cancellation& cancellation,
                     const std::function<void(std::size_t, std::span<const double>)>& onWeights);

} // namespace polewright
