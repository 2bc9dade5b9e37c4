#pragma once

#include "ui/plot/scene.h"

#include <QImage>

namespace polewright {

/// The heat map as it fills the two axes. Null if there is none.
QImage heatImageOf(const PlotScene& scene, QSize pixels, const QColor& background);

/// The value in the nearest row, between its two nearest columns, if the map reaches there.
std::optional<double> heatValueAt(const PlotScene& scene, QPointF point);

} // namespace polewright
