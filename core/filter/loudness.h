#pragma once

#include "core/signal/signal.h"

namespace polewright {

/// Where a programme's loudness lies: its power in narrow bands, K-weighted as in ITU-R BS.1770.
class LoudnessSpectrum {
public:
    static constexpr std::size_t excerptFrames = 16'384;

    /// @param excerpts Of the programme, each of excerptFrames. Without any sound in them, it counts as pink.
    LoudnessSpectrum(std::span<const std::vector<double>> excerpts, double sampleRateHz);

    [[nodiscard]] const std::vector<double>& frequenciesHz() const { return m_frequenciesHz; }
    /// In each band.
    [[nodiscard]] std::vector<double> powerGains(const ImpulseResponse& response) const;
    /// By what factor of power those gains change the loudness.
    [[nodiscard]] double loudnessGain(std::span<const double> powerGains) const;

private:
    std::vector<double> m_frequenciesHz;
    std::vector<double> m_weights; ///< They add up to 1.
};

} // namespace polewright
