#pragma once

#include "core/design/method_comparison.h"
#include "ui/plot/scene.h"

// Designs as plot scenes. All scenes of one prepared response share their axes.
namespace polewright {

QColor methodColour(const Method& method);
/// Its title, marked if the method is not from the thesis.
QString markedTitle(const Method& method);
/// The same, or an imported equalizer's name.
QString titleOf(const MethodOutcome& outcome);

/// The measurement and the target, with what lies outside the band shaded.
PlotScene targetScene(const PreparedResponse& prepared);

/// The same with the equalized response and the poles, and with what other equalizers would do.
PlotScene equalizerScene(const PreparedResponse& prepared, const Equalizer& equalizer,
                         std::span<const MethodOutcome> storedEqualizers = {});

/// Every method's equalized response in one plot, with a row of poles for each.
PlotScene overlayScene(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes);

/// Each method's error against the number of sections.
PlotScene sweepScene(const SectionSweep& sweep);

/// The legend that fits every equalizerScene.
PlotScene equalizerLegend();

QString errorText(const Equalizer& equalizer);

} // namespace polewright
