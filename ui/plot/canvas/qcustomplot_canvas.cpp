#include "ui/plot/canvas/canvas.h"

#include <qcustomplot.h>

namespace polewright {
namespace {

void setUpAxis(QCPAxis& target, const PlotAxis& axis, const PlotTicks& ticks, const PlotDrawing& drawing)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    ticker->setTicks(ticks);
    target.setTicker(ticker);
    target.setScaleType(axis.isLogarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    target.setRange(axis.lowest, axis.highest);
    target.setLabel(axis.title);
    target.setLabelFont(drawing.font);
    target.setLabelColor(drawing.text);
    target.setTickLabelFont(drawing.font);
    target.setTickLabelColor(drawing.text);
    target.setBasePen(drawing.frame);
    target.setTickPen(Qt::NoPen);
    target.grid()->setPen(drawing.grid);
    target.grid()->setZeroLinePen(Qt::NoPen);
}

class QCustomPlotCanvas final : public PlotCanvas {
public:
    // A wide curve is drawn several times faster piece by piece than as one outline.
    QCustomPlotCanvas() { m_plot.setPlottingHint(QCP::phFastPolylines); }

    QWidget& widget() override { return m_plot; }

    void draw(const PlotDrawing& drawing) override
    {
        const PlotScene& scene = drawing.scene;
        m_plot.clearPlottables();
        m_plot.clearItems();
        m_plot.setBackground(drawing.background);
        m_plot.setBufferDevicePixelRatio(m_plot.devicePixelRatioF());
        m_plot.setViewport(m_plot.rect());
        m_plot.axisRect()->setMinimumMargins({8, 8, 14, 4});
        setUpAxis(*m_plot.xAxis, scene.x, drawing.xTicks, drawing);
        setUpAxis(*m_plot.yAxis, scene.y, drawing.yTicks, drawing);

        if (!drawing.heat.isNull()) {
            auto* item = new QCPItemPixmap(&m_plot);
            item->setPixmap(QPixmap::fromImage(drawing.heat));
            item->setScaled(true, Qt::IgnoreAspectRatio);
            item->topLeft->setCoords(scene.x.lowest, scene.y.highest);
            item->bottomRight->setCoords(scene.x.highest, scene.y.lowest);
            item->setLayer(QStringLiteral("background"));
        }
        for (const PlotBand band : scene.bands) {
            auto* item = new QCPItemRect(&m_plot);
            item->topLeft->setCoords(band.from, scene.y.highest);
            item->bottomRight->setCoords(band.to, scene.y.lowest);
            item->setPen(Qt::NoPen);
            item->setBrush(drawing.shade);
        }
        for (const PlotArea& area : scene.areas) {
            QCPCurve& outline = addCurve(PlotDrawing::outlineOf(area));
            outline.setPen(PlotDrawing::edgeOf(area));
            outline.setBrush(area.fill);
        }
        for (const PlotCurve& curve : scene.curves) {
            QPen pen = curve.pen(drawing.text);
            // One pixel of the screen is drawn several times faster than any other width.
            if (curve.widthPixels * m_plot.devicePixelRatioF() == 1)
                pen.setWidth(1);
            addCurve(curve.points).setPen(pen);
        }
        for (const PlotMarkers& markers : scene.markers) {
            QCPCurve& curve = addCurve(markers.points);
            curve.setLineStyle(QCPCurve::lsNone);
            curve.setScatterStyle({markers.areCircles ? QCPScatterStyle::ssCircle : QCPScatterStyle::ssCross,
                                   markers.pen(drawing.text), Qt::NoBrush, PlotDrawing::crossPixels});
        }
        m_plot.replot(QCustomPlot::rpQueuedRefresh);
    }

    QRectF plotArea() override
    {
        const QCPAxis& x = *m_plot.xAxis;
        const QCPAxis& y = *m_plot.yAxis;
        return {QPointF(x.coordToPixel(x.range().lower), y.coordToPixel(y.range().upper)),
                QPointF(x.coordToPixel(x.range().upper), y.coordToPixel(y.range().lower))};
    }

    QPicture record() override
    {
        QPicture picture;
        QCPPainter painter(&picture);
        painter.setMode(QCPPainter::pmVectorized);
        m_plot.toPainter(&painter, m_plot.width(), m_plot.height());
        painter.end();
        return picture;
    }

private:
    /// The plot owns it.
    [[nodiscard]] QCPCurve& addCurve(const QPolygonF& points) const
    {
        QVector<QCPCurveData> data;
        for (const QPointF point : points)
            data.append({static_cast<double>(data.size()), point.x(), point.y()});
        auto* curve = new QCPCurve(m_plot.xAxis, m_plot.yAxis);
        curve->data()->set(data, true);
        return *curve;
    }

    QCustomPlot m_plot;
};

} // namespace

const char* plotLibraryName()
{
    return "QCustomPlot " QCUSTOMPLOT_VERSION_STR;
}

std::unique_ptr<PlotCanvas> makePlotCanvas()
{
    return std::make_unique<QCustomPlotCanvas>();
}

} // namespace polewright
