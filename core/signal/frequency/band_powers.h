#pragma once

#include "core/signal/signal.h"

namespace polewright {

/// A signal's power by third-octave band and by block of time. The bands overlap so that their powers add up
/// to the whole.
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

/// The bands at 1 kHz times a power of thirdOctaveRatio whose centres lie in the range.
BandPowers thirdOctavePowers(const Signal& signal, Band range, double blockSeconds);

} // namespace polewright
