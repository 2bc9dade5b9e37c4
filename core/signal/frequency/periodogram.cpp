#include "core/signal/frequency/periodogram.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

namespace polewright {

Periodogram::Periodogram(Signal sound, std::size_t fftSize)
    : m_frames(sound.samples.size()),
      m_fftSize(fftSize),
      m_binsHz(binFrequenciesHz(fftSize, sound.sampleRateHz))
{
    expects(fftSize % 2 == 0 && fftSize >= m_frames);
    applyHannWindow(sound.samples);
    m_powers = mapped(forwardFft(sound.samples, fftSize), [](Complex bin) { return std::norm(bin); });
}

double Periodogram::meanSquareIn(Band band) const
{
    double energy = 0;
    for (std::size_t i = 0; i < m_powers.size(); ++i)
        energy += band.contains(m_binsHz[i]) ? m_powers[i] : 0;
    // Parseval's theorem; the Hann window kept 3/8 of the power.
    return 2 * energy / static_cast<double>(m_fftSize) / (0.375 * static_cast<double>(m_frames));
}

double Periodogram::strongestHz(double fromHz) const
{
    expects(fromHz <= m_binsHz.back());
    const auto first =
        static_cast<std::size_t>(std::ranges::lower_bound(m_binsHz, fromHz) - m_binsHz.begin());
    return m_binsHz[first + peakFrame(std::span(m_powers).subspan(first))];
}

} // namespace polewright
