#include "ui/plot/canvas/canvas.h"

#include <QFrame>
#include <QPainter>

#include <qwt_plot.h>
#include <qwt_plot_curve.h>
#include <qwt_plot_grid.h>
#include <qwt_plot_layout.h>
#include <qwt_plot_renderer.h>
#include <qwt_plot_shapeitem.h>
#include <qwt_plot_zoneitem.h>
#include <qwt_scale_draw.h>
#include <qwt_scale_engine.h>
#include <qwt_scale_map.h>
#include <qwt_scale_widget.h>
#include <qwt_symbol.h>
#include <qwt_text.h>

namespace polewright {
namespace {

class GivenLabels final : public QwtScaleDraw {
public:
    explicit GivenLabels(PlotTicks ticks) : m_ticks(std::move(ticks)) { enableComponent(Ticks, false); }

    [[nodiscard]] QwtText label(double value) const override
    {
        return {m_ticks.value(value), QwtText::PlainText};
    }

private:
    PlotTicks m_ticks;
};

/// A picture that fills the two axes.
class BackdropItem final : public QwtPlotItem {
public:
    void draw(QPainter* painter, const QwtScaleMap& x, const QwtScaleMap& y,
              const QRectF& /*canvas*/) const override
    {
        painter->setRenderHint(QPainter::SmoothPixmapTransform);
        painter->drawImage(QRectF(QPointF(x.p1(), y.p2()), QPointF(x.p2(), y.p1())), image);
    }

    QImage image;
};

class QwtCanvas final : public PlotCanvas {
public:
    QwtCanvas()
    {
        m_plot.setAutoFillBackground(true);
        m_plot.setContentsMargins(6, 8, 10, 4);
        m_plot.plotLayout()->setAlignCanvasToScales(true);
        if (auto* frame = qobject_cast<QFrame*>(m_plot.canvas()))
            frame->setFrameStyle(QFrame::NoFrame);
    }

    QWidget& widget() override { return m_plot; }

    void draw(const PlotDrawing& drawing) override
    {
        const PlotScene& scene = drawing.scene;
        m_plot.detachItems();
        QPalette palette;
        palette.setColor(QPalette::Window, drawing.background);
        palette.setColor(QPalette::WindowText, drawing.frame);
        palette.setColor(QPalette::Text, drawing.text);
        m_plot.setPalette(palette);
        m_plot.setCanvasBackground(drawing.background);
        setUpAxis(QwtPlot::xBottom, scene.x, drawing.xTicks, drawing);
        setUpAxis(QwtPlot::yLeft, scene.y, drawing.yTicks, drawing);

        if (!drawing.heat.isNull())
            add<BackdropItem>().image = drawing.heat;
        add<QwtPlotGrid>().setPen(drawing.grid);
        for (const PlotBand band : scene.bands) {
            auto& zone = add<QwtPlotZoneItem>();
            zone.setInterval(band.from, band.to);
            zone.setBrush(drawing.shade);
        }
        for (const PlotArea& area : scene.areas) {
            auto& shape = add<QwtPlotShapeItem>();
            shape.setPolygon(PlotDrawing::outlineOf(area));
            shape.setPen(PlotDrawing::edgeOf(area));
            shape.setBrush(area.fill);
            shape.setRenderHint(QwtPlotItem::RenderAntialiased);
            shape.setZ(15); // Between the grid and the curves.
        }
        for (const PlotCurve& curve : scene.curves)
            addCurve(curve.points).setPen(curve.pen(drawing.text));
        for (const PlotMarkers& markers : scene.markers) {
            QwtPlotCurve& curve = addCurve(markers.points);
            const QSize size(PlotDrawing::crossPixels, PlotDrawing::crossPixels);
            curve.setStyle(QwtPlotCurve::NoCurve);
            curve.setSymbol(new QwtSymbol(markers.areCircles ? QwtSymbol::Ellipse : QwtSymbol::XCross,
                                          Qt::NoBrush, markers.pen(drawing.text), size));
        }
        m_plot.updateAxes();
        m_plot.updateLayout();
        m_plot.replot();
    }

    QRectF plotArea() override
    {
        const QwtScaleMap x = m_plot.canvasMap(QwtPlot::xBottom);
        const QwtScaleMap y = m_plot.canvasMap(QwtPlot::yLeft);
        return QRectF(QPointF(x.p1(), y.p2()), QPointF(x.p2(), y.p1())).translated(m_plot.canvas()->pos());
    }

    QPicture record() override
    {
        QPicture picture;
        QPainter painter(&picture);
        QwtPlotRenderer().render(&m_plot, &painter, m_plot.rect());
        painter.end();
        return picture;
    }

private:
    /// The plot owns what is attached to it.
    template <class Item>
    Item& add()
    {
        auto* item = new Item;
        item->attach(&m_plot);
        return *item;
    }

    QwtPlotCurve& addCurve(const QPolygonF& points)
    {
        auto& curve = add<QwtPlotCurve>();
        curve.setSamples(points);
        curve.setRenderHint(QwtPlotItem::RenderAntialiased);
        return curve;
    }

    void setUpAxis(int side, const PlotAxis& axis, const PlotTicks& ticks, const PlotDrawing& drawing)
    {
        if (axis.isLogarithmic)
            m_plot.setAxisScaleEngine(side, new QwtLogScaleEngine);
        else
            m_plot.setAxisScaleEngine(side, new QwtLinearScaleEngine);
        m_plot.setAxisScaleDraw(side, new GivenLabels(ticks));
        m_plot.setAxisScaleDiv(side, QwtScaleDiv(axis.lowest, axis.highest, {}, {}, ticks.keys()));
        m_plot.setAxisFont(side, drawing.font);
        m_plot.axisWidget(side)->setMargin(0);
        // Room for a label at either end, so that the plot does not jump as labels come and go while it is
        // dragged.
        const int endPixels =
            QFontMetrics(drawing.font).height() * (side == QwtPlot::xBottom ? 2 : 1) / 2 + 1;
        m_plot.axisWidget(side)->setMinBorderDist(endPixels, endPixels);
        QwtText title(axis.title, QwtText::PlainText);
        title.setFont(drawing.font);
        m_plot.setAxisTitle(side, title);
    }

    QwtPlot m_plot;
};

} // namespace

const char* plotLibraryName()
{
    return "Qwt " QWT_VERSION_STR;
}

std::unique_ptr<PlotCanvas> makePlotCanvas()
{
    return std::make_unique<QwtCanvas>();
}

} // namespace polewright
