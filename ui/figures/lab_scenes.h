#pragma once

#include "core/lab/result.h"
#include "ui/plot/scene.h"

namespace polewright {

PlotScene labScene(const LabPlot& plot);

} // namespace polewright
