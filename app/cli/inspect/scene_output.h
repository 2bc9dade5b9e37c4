#pragma once

#include "app/cli/command.h"
#include "ui/plot/scene.h"

namespace polewright {

/// Drawn with --plot, and printed as JSON with --json; with neither, as CSV.
void printScene(const std::string& title, const PlotScene& scene, const Arguments& arguments);

} // namespace polewright
