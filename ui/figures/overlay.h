#pragma once

#include "core/design/system/system_designer.h"
#include "core/workbench/workbench.h"
#include "ui/figures/inspection.h"

namespace polewright {

// Any measurements, predictions and targets in one plot.

struct OverlayCurve {
    TraceKey key;
    QString name;
    TraceLook look;
    SharedMeasurement measurement; ///< Null for a target.
    OutputId output = 0;           ///< Or 0 on the workbench.
};

/// All that could be shown: the measurements, then the prediction for each position, then each output's
/// target.
std::vector<OverlayCurve> overlayCurvesOf(const System& system, const Workbench& bench);

/// By which a plot highlights it.
QString sourceNameOf(TraceKey key);

QColor colourOf(const TraceLook& look);
Qt::PenStyle dashesOf(const TraceLook& look);

/// Those of Inspect, and those of impedances.
std::span<const InspectView> overlayViews();

struct OverlaySettings {
    const InspectView* view = overlayViews().data();
    InspectRequest request; ///< Without positions.
    bool matchesLevels = false;
    bool keepsTiming =
        true; ///< Among curves that share a time zero. Otherwise each begins at its own arrival.
};

/// One curve in one view. It is slow to make, and quick to lay over others.
struct OverlayPart {
    PlotAxis x;
    PlotAxis y;
    std::vector<QPolygonF> outlines;
    std::vector<PlotBand> bands;
    QString outlineNote;
    QString gateText;
    double delayMs = 0;
    bool isTimed = false;
    QString failure; ///< Why this view cannot show it.
};

/// What predictions and targets come from.
struct OverlayDesign {
    SystemDesigner& designer;
    const System& system; ///< In the order of its channels.
    const DesignSettings& settings;
};

/// On any thread. @throws Cancelled
OverlayPart overlayPartOf(const OverlayCurve& curve, const OverlaySettings& settings,
                          const OverlayDesign& design);

struct Overlay {
    PlotScene scene;
    std::vector<QPolygonF> points; ///< Of each curve, as drawn. Empty where it is not.
    std::vector<double> shiftsMs;  ///< Of each curve, where its own arrival lies.
    QString remark;
};

/// @pre There is a part for each curve.
Overlay overlayOf(std::span<const OverlayCurve> curves, std::span<const OverlayPart* const> parts,
                  const OverlaySettings& settings);

/// Between the two nearest points. Nothing beyond the ends, or in a gap.
std::optional<double> valueAt(const QPolygonF& points, double x);

/// At the first cursor, at the second, and the second less the first.
using CursorReading = std::array<std::optional<double>, 3>;

CursorReading readingAt(const QPolygonF& points, double firstX, double secondX);

std::vector<std::string> textsOf(const CursorReading& reading);

} // namespace polewright
