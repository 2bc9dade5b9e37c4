#pragma once

#include "core/signal/signal.h"

namespace polewright {

/// How the power of a steady sound is spread over frequency, seen through one Hann window.
class Periodogram {
public:
    /// @pre fftSize is even, and holds the sound.
    Periodogram(Signal sound, std::size_t fftSize);

    /// The part of the sound's mean square that lies in the band.
    [[nodiscard]] double meanSquareIn(Band band) const;
    /// The frequency of the strongest bin from there up. @pre fromHz is below Nyquist.
    [[nodiscard]] double strongestHz(double fromHz) const;

private:
    std::size_t m_frames;
    std::size_t m_fftSize;
    std::vector<double> m_binsHz;
    std::vector<double> m_powers;
};

} // namespace polewright
