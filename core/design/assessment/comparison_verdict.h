#pragma once

#include "core/design/method_comparison.h"

// What a comparison means to a user.
namespace polewright {

/// The floor, who fits best, and which differences do not matter.
std::vector<Message> verdictOn(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes);

/// The first of the sweep's counts with which that row comes within 0.1 dB of the floor.
std::optional<int> sectionsNeeded(const PreparedResponse& prepared, const SectionSweep& sweep,
                                  const SectionSweep::Row& row);

/// How many sections each method needs, and which of them fit into those of the settings.
std::vector<Message> verdictOn(const PreparedResponse& prepared, const SectionSweep& sweep);

} // namespace polewright
