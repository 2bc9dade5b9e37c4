#pragma once

#include "core/design/method_comparison.h"

namespace polewright {

/// An aligned table for a terminal, and a second one if there is a sweep.
std::string comparisonTable(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes,
                            const std::optional<SectionSweep>& sweep = {});
std::string comparisonJson(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes,
                           const std::optional<SectionSweep>& sweep = {});

} // namespace polewright
