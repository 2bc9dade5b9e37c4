#include "core/filter/structures/hammerstein.h"

#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

/// Order k folds back into the band unless the rate is (k + 1) / 2 times as high.
constexpr int oversampling = (highestPolynomialOrder + 1) / 2;

} // namespace

PowerSeries::PowerSeries(const HammersteinBranches& branches)
    : m_largestInput(branches.largestInput), m_up(1, oversampling), m_waiting(branches.filters.size() + 1)
{
    for (std::size_t k = 0; k < branches.filters.size(); ++k)
        m_down.emplace_back(oversampling, 1);
}

std::vector<std::vector<double>> PowerSeries::process(std::span<const double> samples)
{
    const bool isEnd = samples.empty();
    m_peak = std::max(m_peak, peakValue(samples));
    m_waiting.front().insert(m_waiting.front().end(), samples.begin(), samples.end());
    const std::vector<double> shares =
        mapped(isEnd ? m_up.finish() : m_up.process(samples),
               [this](double sample) { return std::clamp(sample / m_largestInput, -1.0, 1.0); });
    std::vector<double> power = mapped(shares, [this](double share) { return share * m_largestInput; });
    for (std::size_t k = 0; k < m_down.size(); ++k) {
        std::ranges::transform(power, shares, power.begin(), std::multiplies{});
        std::ranges::copy(m_down[k].process(power), std::back_inserter(m_waiting[k + 1]));
        if (isEnd)
            std::ranges::copy(m_down[k].finish(), std::back_inserter(m_waiting[k + 1]));
    }
    const std::size_t frames =
        isEnd ? m_waiting.front().size() : std::ranges::min(mapped(m_waiting, std::ranges::size));
    std::vector<std::vector<double>> ready;
    for (std::vector<double>& own : m_waiting) {
        ready.push_back(cutFrames(own, 0, frames));
        own.erase(own.begin(), own.begin() + static_cast<std::ptrdiff_t>(std::min(frames, own.size())));
    }
    return ready;
}

} // namespace polewright
