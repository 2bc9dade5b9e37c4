#pragma once

#include "ui/report/report.h"

namespace polewright {

/// Draws the next plot that is not drawn yet. It uses widgets, and so needs the application's thread.
/// @return Whether there was one.
bool recordNextPlot(Report& report);

/// Pages of A4, with text that can be searched and plots as drawings. On any thread.
/// @pre All plots are recorded.
QByteArray pdfOf(const Report& report);

} // namespace polewright
