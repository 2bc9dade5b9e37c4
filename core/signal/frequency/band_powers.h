#pragma once

#include "core/signal/signal.h"

namespace polewright {

/// A signal's power by band and by block of time.
struct BandPowers {
    struct Row {
        double centreHz = 0;
        std::vector<double> meanSquares; ///< One for each whole block.
    };

    double blockSeconds = 0;
    std::vector<Row> bands;

    [[nodiscard]] double middleSeconds(std::size_t block) const
    {
        return (static_cast<double>(block) + 0.5) * blockSeconds;
    }
};

/// A band reaches from its centre over this ratio to its centre times it.
inline const double thirdOctaveRatio = std::cbrt(2.0);

/// Bands of 1 / fraction octave, weighted as smoothing weights them, whose centres lie in the range and a
/// whole number of steps from 1 kHz. With as many steps an octave as the fraction, their powers add up to the
/// whole.
BandPowers bandPowers(const Signal& signal, Band range, double blockSeconds, int fraction,
                      int stepsPerOctave);

inline BandPowers thirdOctavePowers(const Signal& signal, Band range, double blockSeconds)
{
    return bandPowers(signal, range, blockSeconds, 3, 3);
}

} // namespace polewright
