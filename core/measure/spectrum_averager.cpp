#include "core/measure/spectrum_averager.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

#include <bit>
#include <functional>

namespace polewright {

SpectrumAverager::SpectrumAverager(double sampleRateHz, Band band, double noiseMeanSquare)
    : m_sampleRateHz(sampleRateHz),
      m_band(band),
      m_noiseMeanSquare(noiseMeanSquare),
      m_window(std::bit_ceil(toFrames(0.5, sampleRateHz)), 1.0),
      m_average(m_window.size() / 2 + 1),
      m_recent(m_average)
{
    applyHannWindow(m_window);
}

void SpectrumAverager::add(std::span<const double> samples)
{
    m_pending.insert(m_pending.end(), samples.begin(), samples.end());
    std::vector<double> block(m_window.size());
    // At a quarter of its length apart, the squares of a Hann window add up evenly, so every moment counts
    // alike.
    const auto hopFrames = std::ssize(m_window) / 4;
    auto first = m_pending.begin();
    for (; m_pending.end() - first >= std::ssize(m_window); first += hopFrames) {
        std::transform(m_window.begin(), m_window.end(), first, block.begin(), std::multiplies{});
        const std::vector<Complex> bins = forwardFft(block, block.size());
        const double share = 1 / static_cast<double>(++m_count);
        for (std::size_t i = 0; i < bins.size(); ++i) {
            m_average[i] = std::lerp(m_average[i], std::norm(bins[i]), share);
            m_recent[i] = std::lerp(m_recent[i], std::norm(bins[i]), std::max(share, 0.25));
        }
    }
    m_pending.erase(m_pending.begin(), first);
}

Spectrum SpectrumAverager::responseOf(std::span<const double> powers) const
{
    expects(m_count > 0);
    const double densityPerPower =
        2 / (m_sampleRateHz * meanSquare(m_window) * static_cast<double>(m_window.size()));
    const double pinkDensityTimesHz = m_noiseMeanSquare / std::log(m_band.highHz / m_band.lowHz);
    const std::vector<double> binsHz = binFrequenciesHz(m_window.size(), m_sampleRateHz);
    // The window spreads the edges of the noise's band over two bins.
    const Band inner{m_band.lowHz + 2 * binsHz[1], m_band.highHz - 2 * binsHz[1]};
    std::vector<double> frequenciesHz;
    std::vector<double> ratios;
    for (std::size_t i = 1; i < binsHz.size(); ++i) {
        if (inner.contains(binsHz[i]) || (binsHz[i] > inner.lowHz && frequenciesHz.size() < 2)) {
            frequenciesHz.push_back(binsHz[i]);
            ratios.push_back(powers[i] * densityPerPower * binsHz[i] / pinkDensityTimesHz);
        }
    }
    const Spectrum fine = spectrumFromPowers(std::move(frequenciesHz), ratios);
    const std::vector<double> gridHz = logGridHz(fine.range(), 48);
    return gridHz.size() < 2 ? fine : smooth(fine, Stepwise::constant(48), gridHz);
}

} // namespace polewright
