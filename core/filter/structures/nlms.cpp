#include "core/filter/structures/nlms.h"

#include "core/base/expects.h"
#include "core/signal/signal.h"

#include <functional>
#include <numeric>

namespace polewright {

TappedFilter adapted(TappedFilter filter, std::span<const double> input, std::span<const double> wanted,
                     double step, const Cancellation& cancellation,
                     const std::function<void(std::size_t, std::span<const double>)>& onWeights)
{
    expects(input.size() == wanted.size());
    expects([&] { return meanSquare(input) > 0; });
    // In a pause, the noise must not pull the weights about.
    const double alpha = 0.05 * meanSquare(input) * static_cast<double>(filter.size());
    TapRunner runner(filter);
    std::vector<double> weights(filter.size());
    filter.weights = weights;
    double averaged = 0;
    for (std::size_t n = 0; n < input.size(); ++n) {
        const std::span<const double> taps = runner.step(input[n]);
        const double error =
            wanted[n] - std::transform_reduce(taps.begin(), taps.end(), weights.begin(), 0.0);
        const double gain =
            step * error / std::transform_reduce(taps.begin(), taps.end(), taps.begin(), alpha);
        for (std::size_t k = 0; k < taps.size(); ++k)
            weights[k] += gain * taps[k];
        if (n % 256 != 255)
            continue;
        cancellation.throwIfRequested();
        onWeights(n + 1, weights);
        averaged = 2 * n < input.size() ? 1 : averaged + 1;
        for (std::size_t k = 0; k < taps.size(); ++k)
            filter.weights[k] = std::lerp(filter.weights[k], weights[k], 1 / averaged);
    }
    return filter;
}

} // namespace polewright
