#pragma once

#include "core/workbench/arithmetic.h"

namespace polewright {

/// The sources of an operation at common frequencies: the bins of an FFT if the result is to be an impulse
/// response, and otherwise a grid as fine as the finest of them.
class Operands {
public:
    /// @param sources Must outlive it. @param hasPhase Whether the result will.
    Operands(std::span<const Measurement* const> sources, const ArithmeticSettings& settings, Band range,
             bool hasPhase);

    [[nodiscard]] std::size_t size() const { return m_sources.size(); }
    [[nodiscard]] const std::vector<double>& frequenciesHz() const { return m_frequenciesHz; }
    /// Through its gate, timed from its time zero, and with the settings' changes if it is the last.
    [[nodiscard]] std::vector<Complex> valuesOf(std::size_t source) const;
    [[nodiscard]] std::vector<Complex> withMinimumPhase(std::vector<Complex> values) const;
    /// Gives the result its data and its time zero. Its take must tell its calibration.
    /// @throws Error if nothing is left.
    void store(std::vector<Complex> values, Measurement& result) const;

private:
    [[nodiscard]] std::size_t fftSize() const { return 2 * (m_frequenciesHz.size() - 1); }
    [[nodiscard]] std::vector<Complex> unshiftedValuesOf(const Measurement& source) const;
    /// From where its first sample would lie at time zero to where it is wanted.
    [[nodiscard]] double shiftSecondsOf(std::size_t source) const;
    void settleSpan();

    std::span<const Measurement* const> m_sources;
    ArithmeticSettings m_settings;
    bool m_hasPhase;
    double m_sampleRateHz = 0; ///< 0 on a grid.
    double m_fromSeconds = 0;  ///< Of an impulse response, from its time zero.
    double m_toSeconds = 0;
    std::vector<double> m_frequenciesHz;
};

} // namespace polewright
