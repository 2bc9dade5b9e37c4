#pragma once

#include "core/filter/forms/cascade.h"
#include "core/filter/forms/cookbook.h"

#include <optional>

namespace polewright {

/// What one "Filter" line of REW or Equalizer APO asks for.
struct FilterLine {
    BiquadRow row;
    std::optional<ParametricFilter> parametric;
    bool isRaw = false;      ///< Coefficients, which hold at one rate only.
    bool isByCorner = false; ///< A shelf whose frequency was moved from its corner to its centre.
};

/// The factors of s^2, s and 1, with s in units of a filter's frequency.
using AnalogueTerms = std::array<double, 3>;

// These throw Error with the cause alone.

/// By the bilinear transform, exact at that frequency.
BiquadRow analogueRow(AnalogueTerms numerator, AnalogueTerms denominator, double frequencyHz,
                      double sampleRateHz);
FilterLine parametricLine(const ParametricFilter& filter, double sampleRateHz);
/// The Cookbook's, which allows for the transform's warping.
double qOfBandwidthAt(double octaves, double frequencyHz, double sampleRateHz);
/// Of a shelf with the Cookbook's slope S: 1 / Q^2 = (A + 1 / A) (1 / S - 1) + 2.
double qOfShelfSlope(double slope, double gainDb);

/// @param text After the colon, such as "ON PK Fc 50 Hz Gain -3 dB Q 2".
/// @param isFromRew Whose shelves with a Q are given by their centre.
/// @return Nothing for a slot that is off or empty. @throws Error with the cause alone.
std::optional<FilterLine> parseFilterLine(std::string_view text, double sampleRateHz, bool isFromRew);

} // namespace polewright
