#pragma once

#include "core/design/system/system_designer.h"

namespace polewright {

/// Some of the places at which a subwoofer was measured, and how a design with only those comes out.
struct SubwooferPlacement {
    std::vector<OutputId> places;
    JointFigures figures;
};

/// Each subwoofer of the system stands for a place. The best combination comes first, by the merit that
/// designs are chosen by. Its loss counts from the loudest combination, with all its subwoofers playing
/// alike.
/// @throws Error if there is nothing to choose, or too much. @throws Cancelled
std::vector<SubwooferPlacement> rankPlacements(const System& system, const DesignSettings& project,
                                               std::size_t subwoofers, SystemDesigner& designer,
                                               const JobControl& control = {});

/// Without the subwoofers at the other places.
System withSubwoofersAt(System system, std::span<const OutputId> places);

} // namespace polewright
