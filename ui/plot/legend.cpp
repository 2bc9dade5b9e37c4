#include "ui/plot/legend.h"

#include <QPainter>

namespace polewright {

PlotLegend::PlotLegend(QWidget* parent) : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void PlotLegend::setScene(const PlotScene& scene)
{
    m_entries.clear();
    for (const auto* curves : {&scene.curves, &scene.markers}) {
        for (const PlotCurve& curve : *curves) {
            if (!curve.name.isEmpty())
                m_entries.push_back({curve, curves == &scene.markers});
        }
    }
    update();
}

void PlotLegend::paintOn(QPainter& painter, const QRect& area) const
{
    constexpr int samplePixels = 14;
    constexpr int gapPixels = 4;
    constexpr int entryPixels = samplePixels + 3 * gapPixels;
    const QFontMetrics metrics = painter.fontMetrics();
    const auto widthWith = [&](int longestName) {
        int total = 0;
        for (const Entry& entry : m_entries)
            total += entryPixels + std::min(metrics.horizontalAdvance(entry.curve.name) + 1, longestName);
        return total;
    };
    int longestName = area.width();
    while (longestName > 0 && widthWith(longestName) > area.width())
        longestName -= gapPixels;

    const QColor text = palette().color(QPalette::WindowText);
    painter.setRenderHint(QPainter::Antialiasing);
    QPointF at(area.left(), area.center().y() + 0.5);
    for (const auto& [curve, isCross] : m_entries) {
        painter.setPen(curve.pen(text));
        if (isCross) {
            painter.drawLine(at + QPointF(6, -3.5), at + QPointF(13, 3.5));
            painter.drawLine(at + QPointF(6, 3.5), at + QPointF(13, -3.5));
        } else {
            painter.drawLine(at, at + QPointF(samplePixels, 0));
        }
        const QString name = metrics.elidedText(curve.name, Qt::ElideMiddle, longestName);
        painter.setPen(text);
        painter.drawText(at + QPointF(samplePixels + gapPixels, metrics.capHeight() / 2.0), name);
        at.rx() += entryPixels + metrics.horizontalAdvance(name);
    }
}

QSize PlotLegend::sizeHint() const
{
    return {200, fontMetrics().height() + 8};
}

void PlotLegend::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintOn(painter, rect());
}

} // namespace polewright
