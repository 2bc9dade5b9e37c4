#pragma once

#include "ui/plot/ticks.h"

#include <QFont>
#include <QImage>
#include <QPicture>
#include <QWidget>

#include <algorithm>
#include <iterator>
#include <memory>

namespace polewright {

/// A clipped scene with everything decided that does not depend on the library that draws it.
struct PlotDrawing {
    PlotScene scene;
    PlotTicks xTicks;
    PlotTicks yTicks;
    QFont font;
    QColor background;
    QColor text;
    QColor frame;
    QColor grid;
    QColor shade;
    QImage heat; ///< Fills the two axes, unless it is null.

    static constexpr int crossPixels = 7;

    static QPolygonF outlineOf(const PlotArea& area)
    {
        QPolygonF outline = area.upper;
        std::copy(area.lower.rbegin(), area.lower.rend(), std::back_inserter(outline));
        return outline;
    }

    static QPen edgeOf(const PlotArea& area) { return area.edge.isValid() ? QPen(area.edge, 0) : Qt::NoPen; }
};

/// The seam to the plotting library. Each back end is one file that implements it, and CMake builds one of
/// them.
class PlotCanvas {
public:
    virtual ~PlotCanvas() = default;

    virtual QWidget& widget() = 0;
    virtual void draw(const PlotDrawing& drawing) = 0;
    /// The widget's pixels that the two axes span.
    virtual QRectF plotArea() = 0;
    /// What was last drawn, as vector graphics of the widget's size.
    virtual QPicture record() = 0;
};

/// The canvas owns its widget.
std::unique_ptr<PlotCanvas> makePlotCanvas();

/// With its version.
const char* plotLibraryName();

} // namespace polewright
