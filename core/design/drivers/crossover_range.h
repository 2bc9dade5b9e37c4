#pragma once

#include "core/design/drivers/multiway.h"

// Where two drivers can be crossed over.
namespace polewright {

/// For each crossover, the part of its range in which all its drivers play, were measured, and are safe. One
/// that joins no drivers keeps its own. @throws Error with the range that would work, if there is no such
/// part.
std::vector<NumberRange> workableRangesHz(const System& system, const DesignSettings& project);

/// Where a driver distorts at its crossover, and where a crossover's type does not add up to a flat sum.
/// @param system With its crossovers settled.
std::vector<Message> doubtsAboutCrossovers(const System& system);

} // namespace polewright
