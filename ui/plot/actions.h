#pragma once

#include <QString>

namespace polewright {

class PlotView;

/// Gives the view its context menu: copy, save, and reset the zoom.
void addPlotActions(PlotView& view);

/// Writes what the view shows, on white, in the format that the name ends in: .png, .svg, .pdf or .csv.
/// @return Why it failed, or nothing.
QString savePlot(const PlotView& view, const QString& file);

} // namespace polewright
