#pragma once

#include "core/io/reports/text_table.h"
#include "core/lab/options.h"

// A tool's result as a file, and in words.
namespace polewright {

/// A filter file with the structure's own coefficients and the figures beside the filters.
/// @param hasCurves Adds what the plots show.
std::string labFileText(const LabTool& tool, const LabSettings& settings, const LabResult& result,
                        bool hasCurves = false);

/// A row for each figure, and one for the preamp.
std::vector<TextRow> labFigureRows(const LabResult& result);

/// Under a row of headings; none if nothing is compared.
std::vector<TextRow> labComparisonRows(std::span<const LabRow> rows);

/// A list with each row's name and figures, as JSON.
std::string labComparisonJson(std::span<const LabRow> rows);

} // namespace polewright
