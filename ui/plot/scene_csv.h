#pragma once

#include "ui/plot/scene.h"

namespace polewright {

/// Every value of the scene, whatever its axes show, with a decimal point. Each curve has a column, after
/// one for its x values unless they are those of the curve before. A name is never read as a formula.
QByteArray csvOf(const PlotScene& scene);

} // namespace polewright
