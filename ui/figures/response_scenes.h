#pragma once

#include "core/signal/analysis.h"
#include "ui/plot/scene.h"

// Measurements as plot scenes. Any thread may call these.
namespace polewright {

/// Colours that the colour-blind can tell apart (Okabe and Ito), in a cycle.
QColor seriesColour(std::size_t index);

/// The points whose frequencies lie in the range.
QPolygonF curvePoints(std::span<const double> frequenciesHz, std::span<const double> levelsDb, Band range);

/// Frequency and level axes around a band, on which the curves' levels in that band fit.
PlotScene levelAxesFor(std::span<const PlotCurve> curves, Band band, bool isInDbSpl);

/// The axes alone, for a plot that has nothing to show yet.
PlotScene emptyLevelScene();

/// Each position's level, and their average if there are several. @throws Error
PlotScene magnitudeScene(std::span<const Measurement> positions, const AnalysisSettings& settings);

/// The real-time analyser's two curves.
PlotScene analyserScene(const Measurement& recent, const Measurement& average);

/// The first 100 ms of each impulse response, from its onset and relative to the highest peak.
PlotScene impulseScene(std::span<const Measurement> positions);

} // namespace polewright
