#include "ui/plot/figure.h"

#include "ui/plot/legend.h"
#include "ui/plot/view.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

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

void paintPanel(QPainter& painter, const Figure::Panel& panel, const QRect& area, const QPalette& palette)
{
    const QRect titleArea(area.left() + 12, area.top(), area.width() - 26, panelTitlePixels);
    painter.setPen(palette.color(QPalette::Text));
    painter.setFont(figureFont(15, true));
    painter.drawText(titleArea, Qt::AlignLeft | Qt::AlignBottom, panel.title);
    painter.setFont(figureFont(14));
    painter.drawText(titleArea, Qt::AlignRight | Qt::AlignBottom, panel.note);

    const QRect plotArea = area.adjusted(0, panelTitlePixels, 0, 0);
    if (!panel.failure.isEmpty()) {
        painter.drawText(plotArea.adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, panel.failure);
        return;
    }
    PlotView view;
    view.setPalette(palette);
    view.setFont(figureFont(14));
    view.resize(plotArea.size());
    view.setScene(panel.scene);
    painter.drawPicture(plotArea.topLeft(), view.record());
}

void paintFigure(QPaintDevice& device, const Figure& figure)
{
    QPalette palette(Qt::white);
    for (const auto role : {QPalette::Text, QPalette::WindowText})
        palette.setColor(role, QColor(30, 30, 30));

    QPainter painter(&device);
    const QRect page(QPoint(), pagePixels(figure));
    painter.fillRect(page, Qt::white);
    painter.setPen(palette.color(QPalette::Text));
    const QRect header(marginPixels + 12, marginPixels, page.width() - 2 * marginPixels - 26, 26);
    painter.setFont(figureFont(20, true));
    painter.drawText(header, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(figure.title, Qt::ElideMiddle, header.width()));
    painter.setFont(figureFont(14));
    painter.drawText(header.translated(0, 28), Qt::AlignVCenter, figure.subtitle);

    PlotLegend legend;
    legend.setPalette(palette);
    legend.setScene(figure.legend);
    legend.paintOn(painter,
                   header.translated(0, 28).adjusted(header.width() - panelPixels.width() + 50, 0, 0, 0));

    for (int i = 0; i < static_cast<int>(figure.panels.size()); ++i) {
        const QPoint corner(marginPixels + i % figure.columns * panelPixels.width(),
                            headerPixels + i / figure.columns * panelPixels.height());
        paintPanel(painter, figure.panels[i], QRect(corner, panelPixels), palette);
    }
}

} // namespace

QByteArray renderFigure(const Figure& figure, FigureFormat format)
{
    // A picture is scaled by the ratio of the two resolutions, so every device gets the picture's.
    const int dotsPerInch = QPicture().logicalDpiX();
    const QSize size = pagePixels(figure);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == FigureFormat::Png) {
        QImage image(2 * size, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        paintFigure(image, figure);
        image.save(&buffer, "PNG");
    } else if (format == FigureFormat::Svg) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(dotsPerInch);
        svg.setSize(size);
        svg.setViewBox(QRect(QPoint(), size));
        svg.setTitle(QStringLiteral("Polewright"));
        svg.setDescription({});
        paintFigure(svg, figure);
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(dotsPerInch);
        pdf.setPageSize(QPageSize(QSizeF(size) / dotsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        pdf.setTitle(figure.title);
        paintFigure(pdf, figure);
    }
    return buffer.data();
}

} // namespace polewright
