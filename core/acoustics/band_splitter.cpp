#include "core/acoustics/band_splitter.h"

#include "core/base/expects.h"
#include "core/signal/numerics/fft.h"

namespace polewright {

BandSplitter::BandSplitter(const ImpulseResponse& response, double keptSeconds, double marginSeconds)
{
    const double rateHz = response.sampleRateHz;
    const std::size_t onset = onsetFrame(response);
    const std::size_t first = onset - std::min(onset, toFrames(0.02, rateHz));
    std::size_t end = std::min(response.samples.size(), onset + toFrames(keptSeconds, rateHz) + 1);
    while (end > onset + 1 && response.samples[end - 1] == 0)
        --end;
    const std::size_t marginFrames = toFrames(marginSeconds, rateHz);
    std::vector<double> padded(marginFrames);
    const std::span kept = std::span(response.samples).subspan(first, end - first);
    padded.insert(padded.end(), kept.begin(), kept.end());
    const std::size_t size = fastFftSize(padded.size() + marginFrames);
    m_bins = forwardFft(padded, size);
    m_onsetSeconds = static_cast<double>(marginFrames + onset - first) / rateHz;
    m_lengthSeconds = static_cast<double>(end - onset) / rateHz;
    m_periodSeconds = static_cast<double>(size) / rateHz;
}

std::vector<double> BandSplitter::powers(const BandPass& filter, const TimeSteps& steps) const
{
    expects(steps.stepSeconds > 0);
    // The band's bins are moved down to 0 Hz, which keeps the envelope and makes the transforms short.
    const auto binOf = [&](double frequencyHz) {
        return std::min(static_cast<std::size_t>(std::max(frequencyHz * m_periodSeconds, 1.0)),
                        m_bins.size() - 1);
    };
    const std::size_t first = binOf(filter.support.lowHz);
    const std::size_t count = binOf(filter.support.highHz) - first + 1;
    const std::size_t size =
        fastFftSize(std::max(2 * count + 4, static_cast<std::size_t>(m_periodSeconds / steps.stepSeconds)));
    const double scale = static_cast<double>(size) / static_cast<double>(2 * (m_bins.size() - 1));
    std::vector<Complex> bins(size / 2 + 1);
    for (std::size_t i = 0; i < count; ++i)
        bins[i + 1] =
            scale * m_bins[first + i] * filter.gainAt(static_cast<double>(first + i) / m_periodSeconds);
    const std::vector<double> inPhase = inverseFft(bins);
    for (Complex& bin : bins)
        bin = {bin.imag(), -bin.real()};
    const std::vector<double> quadrature = inverseFft(bins);

    // A sample stands for the half step on either side of it.
    const double rateHz = static_cast<double>(size) / m_periodSeconds;
    const double stepFrames = steps.stepSeconds * rateHz;
    std::vector<double> means(steps.count);
    for (std::size_t step = 0; step < steps.count; ++step) {
        const double from =
            (m_onsetSeconds + steps.fromSeconds) * rateHz + static_cast<double>(step) * stepFrames + 0.5;
        const double to = std::min(from + stepFrames, static_cast<double>(size));
        for (auto i = static_cast<std::size_t>(std::max(from, 0.0)); static_cast<double>(i) < to; ++i) {
            const auto frame = static_cast<double>(i);
            const double share = (std::min(frame + 1, to) - std::max(frame, from)) / stepFrames;
            means[step] += share * (inPhase[i] * inPhase[i] + quadrature[i] * quadrature[i]);
        }
    }
    return means;
}

} // namespace polewright
