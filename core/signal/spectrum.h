#pragma once

#include "core/signal/signal.h"
#include "core/signal/units.h"

namespace polewright {

/// A frequency response at two or more ascending, positive frequencies. A value of 1 is 0 dB.
struct Spectrum {
    std::vector<double> frequenciesHz;
    std::vector<Complex> values;
    bool hasPhase = false; ///< If not, the values are real and positive.

    [[nodiscard]] Band range() const { return {frequenciesHz.front(), frequenciesHz.back()}; }
    [[nodiscard]] std::vector<double> powers() const;
    [[nodiscard]] std::vector<double> levelsDb() const;
    [[nodiscard]] std::vector<double> unwrappedPhasesRad() const;

    bool operator==(const Spectrum&) const = default;
};

/// The FFT's bins above 0 Hz, with time zero at the first sample. @pre fftSize holds the response.
Spectrum spectrumOf(const ImpulseResponse& response, std::size_t fftSize);

Spectrum spectrumFromPowers(std::vector<double> frequenciesHz, std::span<const double> powers);

/// Multiplies by the response of a pure delay, which may be negative.
Spectrum delayed(Spectrum spectrum, double delaySeconds);

} // namespace polewright
