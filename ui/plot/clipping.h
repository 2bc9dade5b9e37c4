#pragma once

#include "ui/plot/scene.h"

// From a scene to the little of it that has to be drawn.
namespace polewright {

/// The scene with everything cut at its axes; a curve that leaves and returns becomes several. Drawing then
/// needs no clipping, which Qt's SVG writer lacks. Points that would not show at this size are left out, and
/// so is the heat map.
PlotScene clippedToAxes(const PlotScene& scene, QSizeF pixels);

} // namespace polewright
