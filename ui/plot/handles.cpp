#include "ui/plot/handles.h"

#include "ui/plot/view.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <utility>

namespace polewright {
namespace {

constexpr double reachPixels = 9;

QPointF nearestWithin(const QRectF& area, QPointF pixel)
{
    return {std::clamp(pixel.x(), area.left(), area.right()),
            std::clamp(pixel.y(), area.top(), area.bottom())};
}

} // namespace

PlotHandles::PlotHandles(PlotView& view) : QWidget(&view), m_view(view)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setGeometry(view.rect());
    view.installEventFilter(this);
}

void PlotHandles::setPoints(const QPolygonF& points)
{
    if (m_dragged >= 0)
        return;
    m_points = points;
    update();
}

bool PlotHandles::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        setGeometry(m_view.rect());
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    return mouse != nullptr && !m_points.isEmpty() && handle(*mouse);
}

bool PlotHandles::handle(const QMouseEvent& event)
{
    const int nearest = pointNear(event.pos());
    const bool isPress = event.type() == QEvent::MouseButtonPress;
    if (event.type() == QEvent::MouseMove) {
        m_view.setCursor(nearest >= 0 || m_dragged >= 0 ? Qt::SizeAllCursor : Qt::ArrowCursor);
        if (m_dragged >= 0)
            dragTo(event.pos());
        return m_dragged >= 0;
    }
    if (isPress && event.button() == Qt::LeftButton && nearest >= 0) {
        m_dragged = nearest;
        return true;
    }
    if (isPress && event.button() == Qt::RightButton && nearest >= 0 && m_dragged < 0 && m_points.size() > 2)
        m_points.remove(nearest);
    else if (event.type() == QEvent::MouseButtonDblClick && event.button() == Qt::LeftButton && nearest < 0 &&
             m_view.plotArea().contains(event.pos()))
        addAt(event.pos());
    else if (event.type() != QEvent::MouseButtonRelease || std::exchange(m_dragged, -1) < 0)
        return false;
    update();
    emit edited(m_points);
    return true;
}

int PlotHandles::pointNear(QPointF pixel) const
{
    int nearest = -1;
    double leastPixels = reachPixels;
    for (int i = 0; i < m_points.size(); ++i) {
        if (const double pixels = QLineF(pixel, m_view.pixelOf(m_points[i])).length(); pixels < leastPixels) {
            leastPixels = pixels;
            nearest = i;
        }
    }
    return nearest;
}

void PlotHandles::dragTo(QPointF pixel)
{
    pixel = nearestWithin(m_view.plotArea(), pixel);
    const auto isPast = [&](int neighbour, double side) {
        return neighbour >= 0 && neighbour < m_points.size() &&
               side * (m_view.pixelOf(m_points[neighbour]).x() - pixel.x()) < 2;
    };
    if (isPast(m_dragged - 1, -1) || isPast(m_dragged + 1, 1))
        pixel.setX(m_view.pixelOf(m_points[m_dragged]).x());
    m_points[m_dragged] = m_view.valueAt(pixel);
    update();
}

void PlotHandles::addAt(QPointF pixel)
{
    const QPointF value = m_view.valueAt(pixel);
    const auto before =
        std::count_if(m_points.begin(), m_points.end(), [&](QPointF point) { return point.x() < value.x(); });
    m_points.insert(static_cast<int>(before), value);
}

void PlotHandles::paintEvent(QPaintEvent* /*event*/)
{
    QPolygonF pixels = m_points;
    for (QPointF& point : pixels)
        point = m_view.pixelOf(point);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(m_view.plotArea().adjusted(-6, -6, 6, 6));
    painter.setPen(QPen(palette().color(QPalette::Highlight), 1.5));
    if (m_dragged >= 0)
        painter.drawPolyline(pixels);
    for (int i = 0; i < pixels.size(); ++i) {
        painter.setBrush(palette().color(i == m_dragged ? QPalette::Highlight : QPalette::Base));
        painter.drawEllipse(pixels[i], 4.5, 4.5);
    }
}

} // namespace polewright
