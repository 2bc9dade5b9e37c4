#pragma once

#include "app/cli/command.h"
#include "ui/figures/inspection.h"
#include "ui/plot/scene.h"

namespace polewright {

Parameter bandsParameter();
Parameter spanParameter();

/// With those two and the options of the analysis, but no positions yet.
InspectRequest readInspectRequest(const Arguments& arguments);

/// Drawn with --plot, and printed as JSON with --json; with neither, as CSV.
void printScene(const std::string& title, const PlotScene& scene, const Arguments& arguments);

} // namespace polewright
