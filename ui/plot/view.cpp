#include "ui/plot/view.h"

#include "ui/plot/actions.h"
#include "ui/plot/canvas/canvas.h"
#include "ui/plot/clipping.h"
#include "ui/plot/heat_map.h"

#include <QApplication>
#include <QLabel>
#include <QMouseEvent>

#include <algorithm>
#include <cmath>
#include <utility>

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
    const double reach = whole.isLogarithmic ? 4 : 500; // A response lasts far longer than its first view.
    const double from = whole.shareOf(shown.lowest);
    const double to = whole.shareOf(shown.highest);
    return to - from > 1e-4 && from > -reach && to < 1 + reach;
}

void bringForward(std::vector<PlotCurve>& curves, const QString& source)
{
    const auto isOther = [&](const PlotCurve& curve) { return curve.source != source; };
    if (std::all_of(curves.begin(), curves.end(), isOther))
        return;
    std::stable_partition(curves.begin(), curves.end(), isOther);
    for (PlotCurve& curve : curves) {
        if (!curve.source.isEmpty() && curve.colour.isValid())
            curve.colour.setAlpha(isOther(curve) ? 70 : 255);
        curve.widthPixels = isOther(curve) ? curve.widthPixels : std::max(curve.widthPixels, 2.6);
    }
}

PlotAxis scaledAround(const PlotAxis& axis, double share, double factor)
{
    return axis.between(share * (1 - factor), share + (1 - share) * factor);
}

} // namespace

PlotView::PlotView(QWidget* parent)
    : QWidget(parent),
      m_canvas(makePlotCanvas()),
      m_readOut(new QLabel(this)),
      m_focusFrame(new QWidget(this))
{
    m_focusFrame->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_focusFrame->setStyleSheet(QStringLiteral("border: 1px solid palette(highlight);"));
    m_focusFrame->hide();
    m_readOut->setTextFormat(Qt::PlainText);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Plot"));
    addPlotActions(*this);
    m_canvas->widget().setParent(this);
    m_canvas->widget().setAttribute(Qt::WA_TransparentForMouseEvents);
    m_canvas->widget().setFocusPolicy(Qt::NoFocus);
    m_readOut->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_readOut->setAutoFillBackground(true);
    m_readOut->setMargin(3);
    m_readOut->raise();
    m_focusFrame->raise();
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

void PlotView::resetZoom()
{
    setZoom(std::nullopt);
    emit zoomed(m_zoom);
}

void PlotView::setHiddenNames(const QSet<QString>& names)
{
    m_hidden = names;
    redraw();
}

void PlotView::highlight(const QString& source)
{
    if (std::exchange(m_highlighted, source) != source)
        redraw();
}

PlotScene PlotView::shownScene() const
{
    PlotScene shown = m_scene.without(m_hidden);
    if (!m_highlighted.isEmpty())
        bringForward(shown.curves, m_highlighted);
    shown.x = shownX();
    shown.y = shownY();
    return shown;
}

PlotAxis PlotView::shownX() const
{
    PlotAxis x = m_scene.x;
    if (m_zoom) {
        x.lowest = m_zoom->left();
        x.highest = m_zoom->right();
    }
    const PlotAxis y = shownY();
    return m_scene.isSquare
               ? scaledAround(x, 0.5, m_aspectRatio * (y.highest - y.lowest) / (x.highest - x.lowest))
               : x;
}

PlotAxis PlotView::shownY() const
{
    PlotAxis y = m_scene.y;
    if (m_zoom) {
        y.lowest = m_zoom->top();
        y.highest = m_zoom->bottom();
    }
    return y;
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
    draw();
    return m_canvas->record();
}

void PlotView::redraw()
{
    m_isDrawn = false;
    if (isVisible())
        draw();
}

void PlotView::draw()
{
    m_isDrawn = true;
    const QColor background = palette().color(QPalette::Base);
    const PlotScene shown = shownScene();
    PlotScene clipped = clippedToAxes(shown, QSizeF(size()) * devicePixelRatioF());
    for (PlotCurve& curve : clipped.curves)
        curve.colour = legibleOn(background, curve.colour);
    for (PlotMarkers& markers : clipped.markers)
        markers.colour = legibleOn(background, markers.colour);
    if (!shown.note.isEmpty())
        clipped.x.title += QStringLiteral("    ·    ") + shown.note;
    if (!m_hasAxisTitles)
        clipped.x.title = clipped.y.title = QString();
    QFont labelFont = font();
    // In pixels, to look the same in every export.
    labelFont.setPixelSize(QFontInfo(font()).pixelSize() * 7 / 8);
    const int em = labelFont.pixelSize();
    const QColor text = palette().color(QPalette::Text);
    m_canvas->widget().setGeometry(rect());
    m_canvas->draw({clipped,
                    ticksFor(shown.x, (width() - 4 * em) / (em * (shown.x.isLogarithmic ? 5 : 8) / 2)),
                    ticksFor(shown.y, std::min((height() - 3 * em) / (2 * em), 14)), labelFont, background,
                    text, withAlpha(text, 110), withAlpha(text, 28), withAlpha(text, 16),
                    heatImageOf(shown, size(), background)});
    m_focusFrame->setGeometry(rect());
    const double aspectRatio = plotArea().width() / std::max(plotArea().height(), 1.0);
    if (m_scene.isSquare && aspectRatio > 0 && std::abs(aspectRatio / m_aspectRatio - 1) > 0.005) {
        m_aspectRatio = aspectRatio; // Only the y axis's labels take width, so this settles at once.
        draw();
    }
}

void PlotView::zoomTo(const PlotAxis& x, const PlotAxis& y)
{
    if (isWithinZoomLimits(x, m_scene.x) && isWithinZoomLimits(y, m_scene.y))
        zoomTo(QRectF(QPointF(x.lowest, y.lowest), QPointF(x.highest, y.highest)));
}

void PlotView::zoomTo(const QRectF& values)
{
    setZoom(values);
    emit zoomed(m_zoom);
}

void PlotView::resizeEvent(QResizeEvent* /*event*/)
{
    redraw();
}

void PlotView::showEvent(QShowEvent* /*event*/)
{
    if (!m_isDrawn)
        draw();
}

void PlotView::focusInEvent(QFocusEvent* event)
{
    m_focusFrame->setVisible(event->reason() == Qt::TabFocusReason ||
                             event->reason() == Qt::BacktabFocusReason);
}

void PlotView::focusOutEvent(QFocusEvent* /*event*/)
{
    m_focusFrame->hide();
}

void PlotView::keyPressEvent(QKeyEvent* event)
{
    const auto along = [key = event->key()](int back, int forth) {
        return (key == forth ? 1.0 : 0) - (key == back ? 1 : 0);
    };
    const QPointF shift = QPointF(along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Down, Qt::Key_Up)) / 10;
    const double steps = along(Qt::Key_Minus, Qt::Key_Plus) + along(Qt::Key_Underscore, Qt::Key_Equal);
    if (steps != 0)
        zoomAround(plotArea().center(), steps, event->modifiers());
    else if (!shift.isNull())
        panBy(shift);
    else
        event->ignore();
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

void PlotView::zoomAround(QPointF pixel, double steps, Qt::KeyboardModifiers modifiers)
{
    const double factor = std::pow(0.8, steps);
    const QPointF centre = valueAt(pixel);
    const bool isVertical = modifiers.testFlag(Qt::ControlModifier);
    zoomTo(scaledAround(shownX(), shownX().shareOf(centre.x()), !isVertical || m_scene.isSquare ? factor : 1),
           scaledAround(shownY(), shownY().shareOf(centre.y()), isVertical || m_scene.isSquare ? factor : 1));
}

void PlotView::panBy(QPointF shares)
{
    zoomTo(shownX().between(shares.x(), 1 + shares.x()), shownY().between(shares.y(), 1 + shares.y()));
}

void PlotView::wheelEvent(QWheelEvent* event)
{
    zoomAround(event->position(), event->angleDelta().y() / 120.0, event->modifiers());
}

QString PlotView::readOutAt(QPoint pixel) const
{
    const QPointF value = valueAt(pixel);
    QStringList parts{readOutOf(value.x(), shownX())};
    if (value.y() >= m_scene.y.labelledFrom)
        parts << readOutOf(value.y(), shownY());
    if (const std::optional<double> heat = heatValueAt(m_scene, value); heat && m_scene.colourScale)
        parts << QString::number(*heat, 'f', 1) + ' ' + m_scene.colourScale->unit;
    double leastPixels = 6;
    QString name;
    for (const PlotCurve& curve : m_scene.curves) {
        const auto point = std::partition_point(curve.points.begin(), curve.points.end(),
                                                [&](QPointF own) { return own.x() < value.x(); });
        if (m_scene.isSquare || point == curve.points.end() || m_hidden.contains(curve.name))
            continue;
        if (const double pixels = QLineF(pixelOf(*point), pixel).length(); pixels < leastPixels) {
            leastPixels = pixels;
            name = curve.name;
        }
    }
    return (name + "   " + parts.join(QLatin1String("   "))).trimmed();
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
        panBy({-moved.x() / area.width(), moved.y() / area.height()});
    }
    m_readOut->setText(readOutAt(event->pos()));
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
    resetZoom();
}

} // namespace polewright
