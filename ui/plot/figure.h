#pragma once

#include "ui/plot/scene.h"

#include <QByteArray>

namespace polewright {

/// A page of plots in a grid, on white.
struct Figure {
    struct Panel {
        QString title;
        QString note; ///< Beside the title.
        PlotScene scene;
        QString failure; ///< Stands in place of the plot.
    };

    QString title;
    QString subtitle;
    PlotScene legend;
    std::vector<Panel> panels;
    int columns = 3;
};

enum class FigureFormat : std::uint8_t { Png, Svg, Pdf };

/// The bytes of the file. Needs a QApplication, but no display.
QByteArray renderFigure(const Figure& figure, FigureFormat format);

} // namespace polewright
