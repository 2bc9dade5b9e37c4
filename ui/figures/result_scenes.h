#pragma once

#include "core/design/assessment/verification.h"
#include "core/io/export/realization.h"
#include "ui/plot/scene.h"

// What becomes of a design in a player, as plot scenes. Any thread may call these.
namespace polewright {

/// Each channel's correction, without its preamp. With no channels it is the flat line of the bypass.
PlotScene correctionScene(std::span<const FilterChannel> channels);

PlotScene verificationScene(const Verification& verification);

/// Each channel as the target will run it, over its design.
PlotScene exportScene(const Realization& realization);

/// The difference between the two.
PlotScene exportDifferenceScene(const Realization& realization);

} // namespace polewright
