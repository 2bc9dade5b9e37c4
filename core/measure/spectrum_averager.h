#pragma once

#include "core/signal/signal.h"
#include "core/signal/spectrum.h"

namespace polewright {

/// A real-time analyser's sums. Its spectra are those of the sound over that of pink noise, so that they show
/// the response of whatever the noise passed. Power is averaged, so the microphone may move.
class SpectrumAverager {
public:
    /// @param noiseMeanSquare, band Of the pink noise that is played.
    SpectrumAverager(double sampleRateHz, Band band, double noiseMeanSquare);

    void add(std::span<const double> samples);

    [[nodiscard]] std::size_t spectraAveraged() const { return m_count; }
    // At 48 points an octave, once a spectrum has been averaged.
    [[nodiscard]] Spectrum average() const { return responseOf(m_average); }
    /// Of about the last second.
    [[nodiscard]] Spectrum recent() const { return responseOf(m_recent); }

private:
    [[nodiscard]] Spectrum responseOf(std::span<const double> powers) const;

    double m_sampleRateHz;
    Band m_band;
    double m_noiseMeanSquare;
    std::vector<double> m_window;
    std::vector<double> m_pending;
    std::vector<double> m_average;
    std::vector<double> m_recent;
    std::size_t m_count = 0;
};

} // namespace polewright
