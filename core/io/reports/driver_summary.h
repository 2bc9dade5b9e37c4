#pragma once

#include "core/acoustics/near_field.h"
#include "core/design/drivers/crossover_curves.h"
#include "core/design/drivers/driver_figures.h"

// Active loudspeakers in words, for the command line and the window alike.
namespace polewright {

Message remarkOn(const CrossoverFigures& crossover);
/// The same for each of the loudspeaker's crossovers.
std::vector<Message> remarksOnCrossovers(const System& system, const CrossoverCurves& curves);
Message remarkOn(const FoundOffset& found);
std::vector<Message> remarksOn(const DriverFigures& drivers);

/// What its curves are not, where the measurements fall short of the standard's.
std::vector<Message> remarksOn(const Spinorama& curves);

Message remarkOn(const NearFieldMerge& merge);

} // namespace polewright
