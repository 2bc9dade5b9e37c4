#pragma once

#include "core/base/expects.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace polewright {

using Complex = std::complex<double>;

inline constexpr double pi = std::numbers::pi;

inline constexpr double metresPerMs = 0.343; ///< Of sound in air.

/// Zero power reads as -3000 dB, which keeps every level finite.
inline double powerToDb(double power)
{
    return 10 * std::log10(std::max(power, 1e-300));
}

inline double gainToDb(Complex gain)
{
    return powerToDb(std::norm(gain));
}

inline double dbToGain(double levelDb)
{
    return std::pow(10.0, levelDb / 20);
}

inline double dbToPower(double levelDb)
{
    return std::pow(10.0, levelDb / 10);
}

/// Where a meter rests in silence.
inline constexpr double silenceDbfs = -200;

/// As in AES17: a sine with peaks at full scale is 0 dBFS.
inline double toDbfs(double meanSquare)
{
    return std::max(powerToDb(2 * meanSquare), silenceDbfs);
}

inline double toPeakDbfs(double peak)
{
    return std::max(gainToDb(peak), silenceDbfs);
}

/// Radians per sample.
inline double toAngleRad(double frequencyHz, double sampleRateHz)
{
    return 2 * pi * frequencyHz / sampleRateHz;
}

inline double toFrequencyHz(double angleRad, double sampleRateHz)
{
    return angleRad * sampleRateHz / (2 * pi);
}

inline std::size_t toFrames(double seconds, double sampleRateHz)
{
    return static_cast<std::size_t>(std::llround(seconds * sampleRateHz));
}

/// @pre value is positive.
inline double roundedToDigits(double value, int significantDigits)
{
    expects(value > 0);
    const double step = std::pow(10.0, std::floor(std::log10(value)) + 1 - significantDigits);
    return std::round(value / step) * step;
}

/// Rises along half a cosine, from 0 at or below 0 to 1 at or above 1.
inline double raisedCosine(double position)
{
    return (1 - std::cos(pi * std::clamp(position, 0.0, 1.0))) / 2;
}

struct Band {
    double lowHz = 0;
    double highHz = 0;

    [[nodiscard]] bool contains(double frequencyHz) const
    {
        return frequencyHz >= lowHz && frequencyHz <= highHz;
    }
    [[nodiscard]] double octaves() const { return std::log2(highHz / lowHz); }
    /// The common part, whose octaves() are negative if there is none.
    [[nodiscard]] Band within(Band other) const
    {
        return {std::max(lowHz, other.lowHz), std::min(highHz, other.highHz)};
    }
    /// From the nearer edge; negative in the band.
    [[nodiscard]] double octavesOutside(double frequencyHz) const
    {
        return std::log2(std::max(lowHz / frequencyHz, frequencyHz / highHz));
    }
    /// The frequency at a share of the way up, on a logarithmic axis.
    [[nodiscard]] double atShareHz(double share) const { return lowHz * std::pow(highHz / lowHz, share); }
    bool operator==(const Band&) const = default;
};

} // namespace polewright
