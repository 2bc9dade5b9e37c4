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

/// @param text After the colon, such as "ON PK Fc 50 Hz Gain -3 dB Q 2".
/// @param isFromRew Whose shelves with a Q are given by their centre.
/// @return Nothing for a slot that is off or empty. @throws Error with the cause alone.
std::optional<FilterLine> parseFilterLine(std::string_view text, double sampleRateHz, bool isFromRew);

} // namespace polewright
