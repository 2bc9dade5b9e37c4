#include "core/workbench/live/live_kautz.h"

#include "core/lab/identify/adaptive_network.h"
#include "core/lab/identify/transfer.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

#include <utility>

namespace polewright {
namespace {

constexpr std::size_t liveSections = 40;
constexpr std::size_t liveTaps = 20;
constexpr std::ptrdiff_t liveLeadFrames = liveTaps / 2;
constexpr double whiteningSeconds = 2;

} // namespace

LiveKautz::LiveKautz(Band band, double sampleRateHz, std::ptrdiff_t startFrame)
    : m_filter(adaptiveNetwork(AdaptiveStructure::DelayedKautz, liveSections, liveTaps, band, sampleRateHz)),
      m_nlms(m_filter),
      m_band(band),
      m_frame(startFrame)
{
}

void LiveKautz::adapt(const History& reference, const History& measured, std::ptrdiff_t delayFrames)
{
    const double rateHz = m_filter.sampleRateHz;
    const auto spanFrames = static_cast<std::ptrdiff_t>(toFrames(whiteningSeconds, rateHz));
    // Music changes its colour, and the filter that whitens it follows now and then.
    if (m_whitening.empty() || m_frame - m_whitenedFrame > 2 * spanFrames) {
        m_whitening = whiteningFilter(reference.before(m_frame, spanFrames), rateHz,
                                      std::array{Band{0, m_band.lowHz}, Band{m_band.highHz, rateHz}});
        m_whitenedFrame = m_frame;
    }
    const std::ptrdiff_t shiftFrames = delayFrames - liveLeadFrames;
    const std::ptrdiff_t end = std::min(reference.end(), measured.end() - shiftFrames);
    if (end <= m_frame)
        return;
    const auto frames = static_cast<std::size_t>(std::min(end - std::exchange(m_frame, end), spanFrames));
    const auto whitened = [&](const History& own, std::ptrdiff_t endFrame) {
        return cutFrames(convolve(own.before(endFrame, frames + m_whitening.size()), m_whitening),
                         std::ssize(m_whitening), frames);
    };
    const std::vector<double> input = whitened(reference, end);
    const double seconds = static_cast<double>(frames) / rateHz;
    m_usualPower = std::max({meanSquare(input), m_usualPower * std::exp(-seconds / 10), 1e-20});
    m_nlms.adapt(input, whitened(measured, end + shiftFrames), 0.03, m_usualPower);
    m_filter.weights.resize(m_filter.size());
    for (std::size_t k = 0; k < m_filter.weights.size(); ++k)
        m_filter.weights[k] = std::lerp(m_nlms.weights()[k], m_filter.weights[k], std::exp(-seconds / 0.25));
}

Spectrum LiveKautz::responseAt(const std::vector<double>& frequenciesHz) const
{
    if (m_filter.weights.empty())
        return {};
    const double rateHz = m_filter.sampleRateHz;
    return delayed(
        {frequenciesHz,
         mapped(frequenciesHz, [&](double hz) { return m_filter.responseAt(toAngleRad(hz, rateHz)); }), true},
        -liveLeadFrames / rateHz);
}

} // namespace polewright
