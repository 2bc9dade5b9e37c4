#pragma once

#include "core/design/drivers/multiway.h"

// Where two drivers can be crossed over.
namespace polewright {

/// For each crossover, the part of its range in which all its drivers play, were measured, and are safe. One
/// that joins no drivers keeps its own. @throws Error with the range that would work, if there is no such
/// part.
std::vector<NumberRange> workableRangesHz(const System& system, const DesignSettings& project);

} // namespace polewright
