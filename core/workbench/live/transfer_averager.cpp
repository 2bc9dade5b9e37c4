#include "core/workbench/live/transfer_averager.h"

#include "core/signal/curve.h"
#include "core/signal/signal.h"
#include "core/signal/time/window.h"

#include <bit>
#include <functional>
#include <numeric>

namespace polewright {
namespace {

constexpr int sincReachBins = 6;

/// The window of all smoothing.
double smoothingWeight(double ratio, double fraction)
{
    return 1 + std::cos(pi * std::min(std::abs(fraction * std::log2(ratio)), 1.0));
}

} // namespace

TransferAverager::TransferAverager(std::size_t size, std::size_t hopFrames, double sampleRateHz,
                                   bool isPeriodic)
    : m_sampleRateHz(sampleRateHz),
      m_isPeriodic(isPeriodic),
      m_fft(size),
      m_window(size, 1.0),
      m_last(size / 2 + 1)
{
    expects(std::has_single_bit(size));
    if (!isPeriodic)
        applyHannWindow(m_window);
    for (std::size_t lag = hopFrames; lag < size; lag += hopFrames) {
        const double share = std::transform_reduce(m_window.begin() + static_cast<std::ptrdiff_t>(lag),
                                                   m_window.end(), m_window.begin(), 0.0) /
                             meanSquare(m_window) / static_cast<double>(size);
        // A reference that does not repeat loses its likeness just as the noise does.
        m_overlaps.push_back(isPeriodic ? share : share * share);
    }
    reset();
}

void TransferAverager::reset()
{
    m_cross.assign(m_last.size(), 0);
    m_referencePowers.assign(m_last.size(), 0);
    m_measuredPowers.assign(m_last.size(), 0);
    m_recentWeights.assign(m_overlaps.size(), 0);
    m_weight = m_likeness = 0;
}

void TransferAverager::transform(std::span<const double> samples)
{
    std::ranges::transform(samples, m_window, m_fft.samples().begin(), std::multiplies{});
    m_fft.forward();
}

void TransferAverager::add(std::span<const double> reference, std::span<const double> measured,
                           double keptShare)
{
    expects(reference.size() == m_window.size() && measured.size() == m_window.size());
    // The floor keeps a long silence from making the sums denormal.
    const auto accumulate = [&](std::vector<double>& powers) {
        std::ranges::transform(powers, m_fft.bins(), powers.begin(), [=](double sum, Complex bin) {
            return keptShare * sum + std::norm(bin) + 1e-40;
        });
    };
    transform(reference);
    accumulate(m_referencePowers);
    std::ranges::copy(m_fft.bins(), m_last.begin());
    transform(measured);
    accumulate(m_measuredPowers);
    for (std::size_t i = 0; i < m_last.size(); ++i) {
        m_last[i] = m_fft.bins()[i] * std::conj(m_last[i]);
        m_cross[i] = keptShare * m_cross[i] + m_last[i] + Complex(1e-80, 1e-80);
    }
    for (double& weight : m_recentWeights)
        weight *= keptShare;
    m_likeness =
        keptShare * keptShare * m_likeness + 1 +
        2 * std::transform_reduce(m_recentWeights.begin(), m_recentWeights.end(), m_overlaps.begin(), 0.0);
    m_weight = keptShare * m_weight + 1;
    std::shift_right(m_recentWeights.begin(), m_recentWeights.end(), 1);
    m_recentWeights.front() = 1;
}

Complex TransferAverager::smoothedBetweenBins(double middleBin, double fraction) const
{
    constexpr int steps = 12;
    constexpr double centreShare = 0.28; // Of the frame: the kernel passes from just before the peak on.
    Complex sum;
    double power = 0;
    double weights = 0;
    for (int step = 1 - steps; step < steps; ++step) {
        const double bin = middleBin * std::exp2(step / fraction / steps);
        Complex value;
        for (long i = std::lround(bin) - sincReachBins; i <= std::lround(bin) + sincReachBins; ++i) {
            const double x = bin - static_cast<double>(i) + 1e-9;
            const double kernel =
                std::sin(pi * x) / (pi * x) * raisedCosine(1 - std::abs(x) / (sincReachBins + 0.5));
            value +=
                m_cross.at(i) / m_referencePowers[i] * kernel * std::polar(1.0, -2 * pi * x * centreShare);
        }
        const double weight = smoothingWeight(bin / middleBin, fraction);
        sum += weight * value;
        power += weight * std::norm(value);
        weights += weight;
    }
    return std::polar(std::sqrt(power / weights), std::arg(sum));
}

CoherentResponse TransferAverager::smoothed(Band band, double fraction) const
{
    expects(averages() > 1);
    const double binHz = m_sampleRateHz / static_cast<double>(m_window.size());
    std::vector<std::size_t> places;
    for (const double frequencyHz : logGridHz(band.within({binHz, m_sampleRateHz / 2 - binHz}), 48)) {
        if (const auto bin = static_cast<std::size_t>(std::lround(frequencyHz / binHz));
            places.empty() || bin > places.back())
            places.push_back(bin);
    }
    const double count = averages();
    CoherentResponse found{{.hasPhase = true}};
    for (const std::size_t centre : places) {
        // Each bin counts as much as the reference excites it, over pink.
        const auto middle = static_cast<double>(centre);
        const auto first = static_cast<std::size_t>(std::ceil(middle * std::exp2(-1 / fraction)));
        const auto last =
            std::min(static_cast<std::size_t>(middle * std::exp2(1 / fraction)), m_cross.size() - 1);
        Complex cross;
        double reference = 0;
        double measured = 0;
        double explained = 0;
        for (std::size_t i = first; i <= last; ++i) {
            const double weight = smoothingWeight(static_cast<double>(i) / middle, fraction);
            cross += weight * m_cross[i];
            reference += weight * m_referencePowers[i];
            measured += weight * m_measuredPowers[i];
            explained += weight * std::norm(m_cross[i]) / m_referencePowers[i];
        }
        // By chance, one part in as many as there are averages of the noise seems to follow.
        const double unbiased = (count * explained - measured) / (count - 1);
        const double coherence = std::clamp(unbiased / measured, 0.0, 1.0);
        Complex value =
            std::polar(std::sqrt(std::max(unbiased, explained / 10) / reference), std::arg(cross));
        if (m_isPeriodic && last - first < 12 && coherence > 0.9 &&
            static_cast<double>(first) > band.lowHz / binHz + sincReachBins + 1)
            value = smoothedBetweenBins(middle, fraction) * std::sqrt(unbiased / explained);
        found.response.frequenciesHz.push_back(middle * binHz);
        found.response.values.push_back(value);
        found.coherences.push_back(coherence);
    }
    return found;
}

CircularResponse TransferAverager::impulseResponse(Band band) const
{
    const double binHz = m_sampleRateHz / static_cast<double>(m_window.size());
    const auto first = static_cast<std::size_t>(std::ceil(band.lowHz / binHz + 0.01));
    const auto last = std::min(static_cast<std::size_t>(band.highHz / binHz - 0.01), m_cross.size() - 2);
    double pinkPower = 0;
    for (std::size_t i = first; i <= last; ++i)
        pinkPower += m_referencePowers[i] / static_cast<double>(last + 1 - first) * static_cast<double>(i);
    std::vector<Complex> bins(m_cross.size());
    // Where music has nothing, the bare quotient would be boundless noise.
    for (std::size_t i = first; i <= last; ++i)
        bins[i] = m_cross[i] / (m_referencePowers[i] + 1e-5 * pinkPower / static_cast<double>(i) + 1e-200);
    // An edge would ring for longer than the frame.
    for (std::size_t i = 0; i < first; ++i)
        bins[i] = std::polar(std::abs(bins[first]),
                             std::arg(bins[first]) * static_cast<double>(i) / static_cast<double>(first));
    for (std::size_t i = last + 1; i < bins.size(); ++i)
        bins[i] = bins[last] * raisedCosine(1 - static_cast<double>(i - last) /
                                                    static_cast<double>(std::min<std::size_t>(
                                                        last / 12 + 1, bins.size() - 1 - last)));
    return {inverseFft(bins), m_sampleRateHz};
}

} // namespace polewright
