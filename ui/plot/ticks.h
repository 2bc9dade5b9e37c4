#pragma once

#include "ui/plot/scene.h"

#include <QMap>

namespace polewright {

/// Where the grid's lines go, each with its label. A minor line has an empty one.
using PlotTicks = QMap<double, QString>;

/// Round values with at most so many labels; on a logarithmic axis 20, 50, 100 ... 10k.
PlotTicks ticksFor(const PlotAxis& axis, int mostLabels);

} // namespace polewright
