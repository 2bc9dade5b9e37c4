#include "ui/plot/view.h"

#include "ui/plot/canvas.h"

#include <QApplication>
#include <QLabel>
#include <QMouseEvent>

#include <cmath>

namespace polewright {
namespace {

QColor withAlpha(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

QString readOutOf(double value, const PlotAxis& axis)
{
    const double pixelStep = axis.isLogarithmic ? value / 200 : (axis.highest - axis.lowest) / 200;
    const int decimals = std::clamp(static_cast<int>(std::ceil(-std::log10(pixelStep))), 0, 6);
    return (QString::number(value, 'f', decimals) + ' ' + axis.unit).trimmed();
}

/// Zooming stops well before the ticks would run out of digits.
bool isWithinZoomLimits(const PlotAxis& shown, const PlotAxis& whole)
{
    const double from = whole.shareOf(shown.lowest);
    const double to = whole.shareOf(shown.highest);
    return to - from > 1e-3 && from > -4 && to < 5;
}

} // namespace

PlotView::PlotView(QWidget* parent) : QWidget(parent), m_canvas(makePlotCanvas()), m_readOut(new QLabel(this))
{
    m_canvas->widget().setParent(this);
    m_canvas->widget().setAttribute(Qt::WA_TransparentForMouseEvents);
    m_canvas->widget().setFocusPolicy(Qt::NoFocus);
    m_readOut->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_readOut->setAutoFillBackground(true);
    m_readOut->setMargin(3);
    m_readOut->raise();
    m_readOut->hide();
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

PlotView::~PlotView() = default;

void PlotView::setScene(PlotScene scene)
{
    if (scene.x.unit != m_scene.x.unit || scene.y.unit != m_scene.y.unit)
        m_zoom.reset();
    m_scene = std::move(scene);
    redraw();
}

void PlotView::setZoom(const std::optional<QRectF>& values)
{
    m_zoom = values;
    redraw();
}

PlotAxis PlotView::shownX() const
{
    const PlotAxis& x = m_scene.x;
    return m_zoom ? PlotAxis{x.title, x.unit, m_zoom->left(), m_zoom->right(), x.isLogarithmic} : x;
}

PlotAxis PlotView::shownY() const
{
    const PlotAxis& y = m_scene.y;
    return m_zoom ? PlotAxis{y.title, y.unit, m_zoom->top(), m_zoom->bottom(), y.isLogarithmic} : y;
}

QRectF PlotView::plotArea() const
{
    return m_canvas->plotArea();
}

QPointF PlotView::valueAt(QPointF pixel) const
{
    const QRectF area = m_canvas->plotArea();
    return {shownX().valueAt((pixel.x() - area.left()) / area.width()),
            shownY().valueAt((area.bottom() - pixel.y()) / area.height())};
}

QPointF PlotView::pixelOf(QPointF value) const
{
    const QRectF area = m_canvas->plotArea();
    return {area.left() + shownX().shareOf(value.x()) * area.width(),
            area.bottom() - shownY().shareOf(value.y()) * area.height()};
}

QPicture PlotView::record()
{
    redraw();
    return m_canvas->record();
}

void PlotView::redraw()
{
    PlotScene shown = m_scene;
    shown.x = shownX();
    shown.y = shownY();
    QFont labelFont = font();
    labelFont.setPixelSize(QFontInfo(font()).pixelSize() * 7 /
                           8); // In pixels, to look the same in every export.
    const int em = labelFont.pixelSize();
    const QColor text = palette().color(QPalette::Text);
    m_canvas->widget().setGeometry(rect());
    m_canvas->draw({clippedToAxes(shown), ticksFor(shown.x, (width() - 4 * em) / (em * 5 / 2)),
                    ticksFor(shown.y, std::min((height() - 3 * em) / (2 * em), 14)), labelFont,
                    palette().color(QPalette::Base), text, withAlpha(text, 110), withAlpha(text, 28),
                    withAlpha(text, 16)});
}

void PlotView::zoomTo(const PlotAxis& x, const PlotAxis& y)
{
    if (!isWithinZoomLimits(x, m_scene.x) || !isWithinZoomLimits(y, m_scene.y))
        return;
    setZoom(QRectF(QPointF(x.lowest, y.lowest), QPointF(x.highest, y.highest)));
    emit zoomed(m_zoom);
}

void PlotView::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

void PlotView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        redraw();
}

void PlotView::leaveEvent(QEvent* /*event*/)
{
    m_readOut->hide();
}

void PlotView::wheelEvent(QWheelEvent* event)
{
    const double factor = std::pow(0.8, event->angleDelta().y() / 120.0);
    const QPointF centre = valueAt(event->position());
    const auto around = [factor](const PlotAxis& axis, double value) {
        const double share = axis.shareOf(value);
        return axis.between(share * (1 - factor), share + (1 - share) * factor);
    };
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomTo(shownX(), around(shownY(), centre.y()));
    else
        zoomTo(around(shownX(), centre.x()), shownY());
}

void PlotView::mousePressEvent(QMouseEvent* event)
{
    m_dragFrom = event->pos();
    m_isDragging = false;
}

void PlotView::mouseMoveEvent(QMouseEvent* event)
{
    const QRectF area = m_canvas->plotArea();
    const QPoint moved = event->pos() - m_dragFrom;
    if (event->buttons().testFlag(Qt::LeftButton) &&
        (m_isDragging || moved.manhattanLength() >= QApplication::startDragDistance())) {
        m_isDragging = true;
        m_dragFrom = event->pos();
        const QPointF shift(-moved.x() / area.width(), moved.y() / area.height());
        zoomTo(shownX().between(shift.x(), 1 + shift.x()), shownY().between(shift.y(), 1 + shift.y()));
    }
    const QPointF value = valueAt(event->pos());
    m_readOut->setText(readOutOf(value.x(), shownX()) + "   " + readOutOf(value.y(), shownY()));
    m_readOut->adjustSize();
    m_readOut->move(area.topRight().toPoint() - QPoint(m_readOut->width(), 0));
    m_readOut->setVisible(area.contains(event->pos()));
}

void PlotView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && !m_isDragging)
        emit clicked();
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    setZoom(std::nullopt);
    emit zoomed(m_zoom);
}

} // namespace polewright
