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

LiveKautz::LiveKautz(Band band, double sampleRateHz, std::ptrdiff_t startFrame, std::size_t structures)
    : m_sampleRateHz(sampleRateHz), m_band(band), m_frame(startFrame)
{
    for (std::size_t k = 0; k < structures; ++k) {
        const TappedFilter filter =
            adaptiveNetwork(static_cast<AdaptiveStructure>(k), liveSections, liveTaps, band, sampleRateHz);
        m_filters.push_back({filter, Nlms(filter)});
    }
}

void LiveKautz::adapt(const History& reference, const History& measured, std::ptrdiff_t delayFrames)
{
    const double rateHz = m_sampleRateHz;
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
    const std::vector<double> wanted = whitened(measured, end + shiftFrames);
    for (auto& [filter, nlms] : m_filters) {
        nlms.adapt(input, wanted, 0.03, m_usualPower);
        filter.weights.resize(filter.size());
        for (std::size_t k = 0; k < filter.weights.size(); ++k)
            filter.weights[k] = std::lerp(nlms.weights()[k], filter.weights[k], std::exp(-seconds / 0.25));
    }
}

std::vector<Spectrum> LiveKautz::responsesAt(const std::vector<double>& frequenciesHz) const
{
    if (m_filters.front().filter.weights.empty())
        return {};
    return mapped(m_filters, [&](const Adapting& own) {
        const auto valueAt = [&](double hz) { return own.filter.responseAt(toAngleRad(hz, m_sampleRateHz)); };
        return delayed({frequenciesHz, mapped(frequenciesHz, valueAt), true},
                       -liveLeadFrames / m_sampleRateHz);
    });
}

} // namespace polewright
