#pragma once

#include "core/design/assessment/verification.h"
#include "core/design/method_comparison.h"
#include "ui/plot/scene.h"

#include <filesystem>

// The pictures that the command line writes.
namespace polewright {

/// @throws UsageError unless the name ends in .png, .svg or .pdf.
void requireFigureFormat(const std::filesystem::path& path);

/// One plot for each method on one page, and one for the sweep. Where no Qt application runs, one is started
/// without a display.
/// @throws Error
void saveComparisonFigure(const std::string& title, const PreparedResponse& prepared,
                          std::span<const MethodOutcome> outcomes, const std::optional<SectionSweep>& sweep,
                          const std::filesystem::path& path);

/// Any one plot, in the same way. @throws Error
void savePlotFigure(const std::string& title, const PlotScene& scene, const std::filesystem::path& path);

/// The prediction against the result, in the same way. @throws Error
void saveVerificationFigure(const std::string& title, const Verification& verification,
                            const std::filesystem::path& path);

/// The papers' view of a comparison.
void saveStackedFigure(const std::string& title, const PreparedResponse& prepared,
                       std::span<const MethodOutcome> outcomes, const std::filesystem::path& path);

} // namespace polewright
