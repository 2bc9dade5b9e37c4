#pragma once

#include "core/measure/quality/passage.h"
#include "core/signal/frequency/band_powers.h"

namespace polewright {

inline constexpr int judgedFraction = 6; ///< A response is judged at this fraction of an octave.

/// What a noise does to a band's power, relative to that power.
struct NoiseEffect {
    double bias = 0;     ///< Its own energy adds this.
    double variance = 0; ///< And its chance agreement with the sweep.

    /// Three standard deviations, in the worse direction.
    [[nodiscard]] double worstDb() const;
    NoiseEffect operator+(const NoiseEffect& other) const
    {
        return {bias + other.bias, variance + other.variance};
    }
};

struct BandUncertainty {
    double centreHz = 0;
    double noisePower = 0; ///< The steady part.
    NoiseEffect steady;
    NoiseEffect sudden;
    double suddenSeconds = 0; ///< When most of that came, from the start of the sweep.
};

/// The width of a rectangular band whose noise fluctuates as much as that of the judged one.
inline double judgedBandwidthHz(double centreHz)
{
    return centreHz * std::numbers::ln2 / judgedFraction * 4 / 3;
}

/// A band's steady noise, from the times when neither the sweep nor its harmonics are in it.
double steadyPowerOf(const BandPowers& powers, const BandPowers::Row& row, const SweepPassage& passage,
                     int fraction);

/// At twelve points an octave. @param sudden In third octaves. @param keptSeconds Of the response's decay.
std::vector<BandUncertainty> uncertaintiesOf(const Signal& recording, const BandPowers& sudden,
                                             const SweepPassage& passage, double keptSeconds);

} // namespace polewright
