#pragma once

#include <QColor>
#include <QMap>
#include <QPen>
#include <QPolygonF>
#include <QSet>
#include <QString>

#include <limits>
#include <optional>
#include <vector>

namespace polewright {

struct PlotAxis {
    QString title;
    QString unit;
    double lowest = 0;
    double highest = 1;
    bool isLogarithmic = false;
    /// Below it lies room for other things, which gets no ticks.
    double labelledFrom = std::numeric_limits<double>::lowest();
    QMap<double, QString> ownTicks; ///< Labels for that room.

    /// 0 at the lowest value and 1 at the highest.
    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;
    /// The part of the axis between two shares, which may lie outside it.
    [[nodiscard]] PlotAxis between(double fromShare, double toShare) const;
};

struct PlotCurve {
    QString name;     ///< For the legend; may be empty. Those of one name share an entry.
    QPolygonF points; ///< One that is not finite leaves a gap.
    QColor colour;    ///< If invalid, the colour of the text.
    double widthPixels = 1.5;
    Qt::PenStyle style = Qt::SolidLine;
    QString source; ///< The name of the measurement that it shows, by which it is highlighted.

    [[nodiscard]] QPen pen(const QColor& textColour) const;
};

/// A sign at each point.
struct PlotMarkers : PlotCurve {
    bool areCircles = false; ///< Otherwise crosses.
};

/// A shaded stretch of the x axis.
struct PlotBand {
    double from = 0;
    double to = 0;
};

/// What lies between two curves. A later one covers an earlier one.
struct PlotArea {
    QString name;
    QPolygonF upper; ///< By ascending x.
    QPolygonF lower;
    QColor fill;
    QColor edge;       ///< If invalid, there is none.
    double shiftY = 0; ///< It is drawn this much higher than its values are.
};

/// What the colours of a heat map or of a waterfall stand for.
struct PlotColourScale {
    QString unit;
    double lowest = 0;
    double highest = 1;

    /// From dark blue through green to yellow, ever lighter, so that it reads without colour vision too.
    [[nodiscard]] QColor colourOf(double value) const;
};

/// Values on a grid that is even on the two axes.
struct PlotHeatMap {
    std::vector<double> xs;
    std::vector<double> ys;
    std::vector<std::vector<double>> rows; ///< One for each y. Empty if there is no map.
};

/// All that a plot shows, as plain values.
struct PlotScene {
    PlotAxis x;
    PlotAxis y;
    std::vector<PlotCurve> curves;
    std::vector<PlotMarkers> markers;
    std::vector<PlotBand> bands;
    std::vector<PlotArea> areas;
    PlotHeatMap heatMap;
    std::optional<PlotColourScale> colourScale;
    bool isSquare = false; ///< A unit is to be as long on both axes, so the x axis is widened.
    QString note; ///< What was done to the curves. It stands below the plot, and so in any picture of it.

    [[nodiscard]] PlotScene without(const QSet<QString>& names) const;
};

/// On a dark background, a dark colour is lightened.
QColor legibleOn(const QColor& background, const QColor& colour);

} // namespace polewright
