#pragma once

#include "ui/plot/scene.h"

#include <QByteArray>
#include <QPicture>

#include <cstdint>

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

/// By the name's ending.
std::optional<FigureFormat> figureFormatOf(const QString& file);

// These need a QApplication, and its thread, but no display.

/// The bytes of the file.
QByteArray renderFigure(const Figure& figure, FigureFormat format);
/// The same for one large plot under its title and its legend.
QByteArray renderPlot(const PlotScene& scene, const QString& title, FigureFormat format);

/// A plot under its legend, for a white page.
QPicture recordPlot(const PlotScene& scene, QSize pixels, int fontPixels);

} // namespace polewright
