#pragma once

#include "core/signal/units.h"

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace polewright {

// Sections 6.2.3 and 10.1.2 of Bank's thesis. A design that cannot follow a complex target loses magnitude
// where the phase is hard to follow. Repeating it on an updated target gives the magnitude priority.

enum class PriorityUpdate : std::uint8_t {
    Phase,    ///< The target takes the design's phase. From a minimum-phase target, this is magnitude-only
              ///< design.
    Magnitude ///< The target keeps its phase, and is raised where the design fell short.
};

/// Designs for a target, and answers with the design's response at the same points.
using TargetDesign = std::function<std::vector<Complex>(std::span<const Complex> target)>;

/// The updated target whose design came closest to the wanted magnitude. @param weights One for each point.
std::vector<Complex> prioritizedTarget(std::span<const Complex> wanted, std::span<const double> weights,
                                       PriorityUpdate update, int rounds, const TargetDesign& design);

} // namespace polewright
