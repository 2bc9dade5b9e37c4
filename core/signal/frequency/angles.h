#pragma once

#include "core/signal/curve.h"

// Frequencies as places on the unit circle.
namespace polewright {

inline std::vector<double> toAnglesRad(std::span<const double> frequenciesHz, double sampleRateHz)
{
    return mapped(frequenciesHz, [=](double frequencyHz) { return toAngleRad(frequencyHz, sampleRateHz); });
}

/// z^-1
inline Complex unitDelayAt(double frequencyHz, double sampleRateHz)
{
    return std::polar(1.0, -toAngleRad(frequencyHz, sampleRateHz));
}

} // namespace polewright
