#pragma once

#include "ui/plot/scene.h"

#include <QImage>
// From a scene to the little of it that has to be drawn.
namespace polewright {

/// The scene with everything cut at its axes; a curve that leaves and returns becomes several. Drawing then
/// needs no clipping, which Qt's SVG writer lacks. Points that would not show at this size are left out, and
/// so is the heat map.
PlotScene clippedToAxes(const PlotScene& scene, QSizeF pixels);

/// The heat map as it fills the two axes. Null if there is none.
QImage heatImageOf(const PlotScene& scene, QSize pixels, const QColor& background);

/// The value in the nearest row, between its two nearest columns, if the map reaches there.
std::optional<double> heatValueAt(const PlotScene& scene, QPointF point);

} // namespace polewright
