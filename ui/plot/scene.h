#pragma once

#include <QColor>
#include <QPen>
#include <QPolygonF>
#include <QString>

#include <vector>

namespace polewright {

struct PlotAxis {
    QString title; ///< May be empty, to save room.
    QString unit;
    double lowest = 0;
    double highest = 1;
    bool isLogarithmic = false;

    /// 0 at the lowest value and 1 at the highest.
    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;
    /// The part of the axis between two shares, which may lie outside it.
    [[nodiscard]] PlotAxis between(double fromShare, double toShare) const;
};

struct PlotCurve {
    QString name;     ///< For the legend; may be empty.
    QPolygonF points; ///< By ascending x.
    QColor colour;    ///< If invalid, the colour of the text.
    double widthPixels = 1.5;
    Qt::PenStyle style = Qt::SolidLine;

    [[nodiscard]] QPen pen(const QColor& textColour) const;
};

/// A cross at each point.
using PlotMarkers = PlotCurve;

/// A shaded stretch of the x axis.
struct PlotBand {
    double from = 0;
    double to = 0;
};

/// All that a plot shows, as plain values.
struct PlotScene {
    PlotAxis x;
    PlotAxis y;
    std::vector<PlotCurve> curves;
    std::vector<PlotMarkers> markers;
    std::vector<PlotBand> bands;
};

/// The scene with everything cut at its axes; a curve that leaves and returns becomes several. Drawing then
/// needs no clipping, which Qt's SVG writer lacks.
PlotScene clippedToAxes(const PlotScene& scene);

} // namespace polewright
