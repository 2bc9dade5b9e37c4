#include "ui/plot/figure.h"

#include "ui/plot/legend.h"
#include "ui/plot/view.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>

#include <functional>
#ifndef POLEWRIGHT_NO_SVG
#include <QSvgGenerator>
#endif

namespace polewright {
namespace {

constexpr QSize panelPixels(460, 340);
constexpr int marginPixels = 20;
constexpr int headerPixels = 76;
constexpr int panelTitlePixels = 30;

QSize pagePixels(const Figure& figure)
{
    const int rows = (static_cast<int>(figure.panels.size()) + figure.columns - 1) / figure.columns;
    return {figure.columns * panelPixels.width() + 2 * marginPixels,
            rows * panelPixels.height() + headerPixels + marginPixels};
}

QFont figureFont(int pixels, bool isBold = false)
{
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(isBold);
    return font;
}

QPalette paperPalette()
{
    QPalette palette(Qt::white);
    for (const auto role : {QPalette::Text, QPalette::WindowText})
        palette.setColor(role, QColor(30, 30, 30));
    palette.setColor(QPalette::Base, Qt::white);
    return palette;
}

/// @return Its height.
int paintLegend(QPainter& painter, const PlotScene& scene, QPoint corner, int widthPixels, int fontPixels)
{
    PlotLegend legend;
    legend.setPalette(paperPalette());
    legend.setFont(figureFont(fontPixels));
    legend.setScene(scene);
    return legend.paintOn(painter, corner, widthPixels);
}

void paintScene(QPainter& painter, const PlotScene& scene, const QRect& area, int fontPixels)
{
    PlotView view;
    view.setPalette(paperPalette());
    view.setFont(figureFont(fontPixels));
    view.resize(area.size());
    view.setScene(scene);
    painter.drawPicture(area.topLeft(), view.record());
}

void paintTitle(QPainter& painter, const QString& title, const QRect& area)
{
    painter.setFont(figureFont(20, true));
    painter.drawText(area, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(title, Qt::ElideMiddle, area.width()));
}

void paintPanel(QPainter& painter, const Figure::Panel& panel, const QRect& area)
{
    const QRect titleArea(area.left() + 12, area.top(), area.width() - 26, panelTitlePixels);
    painter.setPen(paperPalette().color(QPalette::Text));
    painter.setFont(figureFont(15, true));
    painter.drawText(titleArea, Qt::AlignLeft | Qt::AlignBottom, panel.title);
    painter.setFont(figureFont(14));
    painter.drawText(titleArea, Qt::AlignRight | Qt::AlignBottom, panel.note);

    const QRect plotArea = area.adjusted(0, panelTitlePixels, 0, 0);
    if (!panel.failure.isEmpty()) {
        painter.drawText(plotArea.adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, panel.failure);
        return;
    }
    paintScene(painter, panel.scene, plotArea, 14);
}

void paintFigure(QPainter& painter, const Figure& figure)
{
    const QRect header(marginPixels + 12, marginPixels, pagePixels(figure).width() - 2 * marginPixels - 26,
                       26);
    paintTitle(painter, figure.title, header);
    painter.setFont(figureFont(14));
    painter.drawText(header.translated(0, 28), Qt::AlignVCenter, figure.subtitle);
    const int legendPixels = panelPixels.width() - 26;
    paintLegend(painter, figure.legend, {header.right() - legendPixels, header.top() + 30}, legendPixels, 13);

    for (int i = 0; i < static_cast<int>(figure.panels.size()); ++i) {
        const QPoint corner(marginPixels + i % figure.columns * panelPixels.width(),
                            headerPixels + i / figure.columns * panelPixels.height());
        paintPanel(painter, figure.panels[i], QRect(corner, panelPixels));
    }
}

QByteArray renderPage(QSize size, const QString& title, FigureFormat format,
                      const std::function<void(QPainter&)>& paint)
{
    const auto paintOn = [&](QPaintDevice& device) {
        QPainter painter(&device);
        painter.fillRect(QRect(QPoint(), size), Qt::white);
        painter.setPen(paperPalette().color(QPalette::Text));
        paint(painter);
    };
    // A picture is scaled by the ratio of the two resolutions, so every device gets the picture's.
    const int dotsPerInch = QPicture().logicalDpiX();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == FigureFormat::Png) {
        QImage image(2 * size, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        paintOn(image);
        image.save(&buffer, "PNG");
#ifndef POLEWRIGHT_NO_SVG
    } else if (format == FigureFormat::Svg) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(dotsPerInch);
        svg.setSize(size);
        svg.setViewBox(QRect(QPoint(), size));
        svg.setTitle(QStringLiteral("Polewright"));
        svg.setDescription({});
        paintOn(svg);
#endif
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(dotsPerInch);
        pdf.setPageSize(QPageSize(QSizeF(size) / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        pdf.setTitle(title);
        paintOn(pdf);
    }
    return buffer.data();
}

} // namespace

std::optional<FigureFormat> figureFormatOf(const QString& file)
{
    const auto index = QStringList{"png", "svg", "pdf"}.indexOf(QFileInfo(file).suffix().toLower());
#ifdef POLEWRIGHT_NO_SVG
    if (index == 1)
        return std::nullopt;
#endif
    return index >= 0 ? std::optional(static_cast<FigureFormat>(index)) : std::nullopt;
}

QByteArray renderFigure(const Figure& figure, FigureFormat format)
{
    return renderPage(pagePixels(figure), figure.title, format,
                      [&](QPainter& painter) { paintFigure(painter, figure); });
}

QByteArray renderPlot(const PlotScene& scene, const QString& title, FigureFormat format)
{
    constexpr QSize plotPixels(960, 540);
    return renderPage(
        plotPixels + QSize(2 * marginPixels, 2 * marginPixels + 34), title, format, [&](QPainter& painter) {
            paintTitle(painter, title, {marginPixels, marginPixels, plotPixels.width(), 26});
            painter.drawPicture(marginPixels, marginPixels + 34, recordPlot(scene, plotPixels, 14));
        });
}

QPicture recordPlot(const PlotScene& scene, QSize pixels, int fontPixels)
{
    QPicture picture;
    QPainter painter(&picture);
    const int legendPixels = paintLegend(painter, scene, {}, pixels.width(), fontPixels);
    paintScene(painter, scene, QRect(QPoint(), pixels).adjusted(0, legendPixels, 0, 0), fontPixels);
    painter.end();
    return picture;
}

} // namespace polewright
