#pragma once

#include "core/design/method_comparison.h"
#include "core/lab/result.h"

namespace polewright {

/// A costRow for each of our own methods that has an equalizer, to stand beside the baselineRows.
std::vector<LabRow> methodCostRows(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes);

} // namespace polewright
