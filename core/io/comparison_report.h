#pragma once

#include "core/design/equalizer.h"

namespace polewright {

/// One line on what was equalized: the sections, the band and the rate, and whether it is simulated.
std::string describe(const PreparedResponse& prepared);

/// An aligned table for a terminal.
std::string comparisonTable(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes);
std::string comparisonJson(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes);

} // namespace polewright
