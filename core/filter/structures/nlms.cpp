#include "core/filter/structures/nlms.h"

#include "core/signal/signal.h"

#include <numeric>

namespace polewright {

void Nlms::adapt(std::span<const double> input, std::span<const double> wanted, double step,
                 double usualPower)
{
    expects(input.size() == wanted.size() && usualPower > 0);
    const double alpha = 0.05 * usualPower * static_cast<double>(m_weights.size());
    for (std::size_t n = 0; n < input.size(); ++n) {
        const std::span<const double> taps = m_runner.step(input[n]);
        const double error =
            wanted[n] - std::transform_reduce(taps.begin(), taps.end(), m_weights.begin(), 0.0);
        const double gain =
            step * error / std::transform_reduce(taps.begin(), taps.end(), taps.begin(), alpha);
        for (std::size_t k = 0; k < taps.size(); ++k)
            m_weights[k] += gain * taps[k];
    }
}

TappedFilter adapted(TappedFilter filter, std::span<const double> input, std::span<const double> wanted,
                     double step, const Cancellation& cancellation,
                     const std::function<void(std::size_t, std::span<const double>)>& onWeights)
{
    constexpr std::size_t blockFrames = 256;
    const double power = meanSquare(input);
    Nlms nlms(filter);
    filter.weights = nlms.weights();
    double averaged = 0;
    for (std::size_t end = blockFrames; end <= std::min(input.size(), wanted.size()); end += blockFrames) {
        cancellation.throwIfRequested();
        nlms.adapt(input.first(end).last(blockFrames), wanted.first(end).last(blockFrames), step, power);
        onWeights(end, nlms.weights());
        averaged = 2 * (end - 1) < input.size() ? 1 : averaged + 1;
        for (std::size_t k = 0; k < filter.weights.size(); ++k)
            filter.weights[k] = std::lerp(filter.weights[k], nlms.weights()[k], 1 / averaged);
    }
    return filter;
}

} // namespace polewright
