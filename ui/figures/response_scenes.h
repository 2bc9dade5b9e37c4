#pragma once

#include "core/signal/analysis.h"
#include "ui/plot/scene.h"

// Measurements as plot scenes. Any thread may call these.
namespace polewright {

/// Colours that the colour-blind can tell apart (Okabe and Ito), in a cycle.
QColor seriesColour(std::size_t index);

inline constexpr std::size_t seriesColours = 9;

/// For a curve that the others are set against.
inline constexpr QColor mutedColour(150, 150, 150);

/// The points whose frequencies lie in the range.
QPolygonF curvePoints(std::span<const double> frequenciesHz, std::span<const double> levelsDb, Band range);

/// Phases in degrees, from -180 to 180, with a gap at each jump.
QPolygonF wrappedPoints(const QPolygonF& unwrapped);

/// Frequency and level axes around a band, on which the curves' levels in that band fit.
PlotScene levelAxesFor(std::span<const PlotCurve> curves, Band band, bool isInDbSpl);

/// The axes alone, for a plot that has nothing to show yet.
PlotScene emptyLevelScene();

/// One position's curve among so many. Beyond the number of colours, they are all alike and share a name.
PlotCurve positionCurve(const std::string& name, std::size_t index, std::size_t count, QPolygonF points);

/// Each position's level and, if there are several, their average and their spread.
/// @param responses From asFrequencyResponse. @throws Error
PlotScene levelScene(std::span<const Measurement> responses);

/// The same from any measurements.
PlotScene magnitudeScene(std::span<const Measurement> positions, const AnalysisSettings& settings);

/// The real-time analyser's two curves.
PlotScene analyserScene(const Measurement& recent, const Measurement& average);

} // namespace polewright
