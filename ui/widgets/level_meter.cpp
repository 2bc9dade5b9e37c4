#include "ui/widgets/level_meter.h"

#include "core/measure/sound_pressure.h"

#include <QPainter>

namespace polewright {

LevelMeter::LevelMeter(const QString& caption)
{
    setObjectName(QStringLiteral("meter"));
    setAccessibleName(caption);
    setReadings({}, {});
}

void LevelMeter::setReadings(const std::vector<MeterReading>& readings, std::optional<double> sensitivityDbfs)
{
    constexpr double peakFallDb = 0.4; // With each reading.
    const std::vector<MeterReading> before = std::exchange(m_readings, readings);
    for (std::size_t i = 0; i < std::min(before.size(), readings.size()); ++i)
        m_readings[i].peakDbfs = std::max(readings[i].peakDbfs, before[i].peakDbfs - peakFallDb);
    m_sensitivityDbfs = sensitivityDbfs;
    fitHeight();
}

void LevelMeter::setChannelNames(const QStringList& names)
{
    constexpr int mostNamedBars = 8; // More would crowd out the plot.
    m_channelNames = names.size() <= mostNamedBars ? names : QStringList();
    fitHeight();
}

int LevelMeter::barCount() const
{
    return static_cast<int>(m_channelNames.empty() ? std::max<std::size_t>(m_readings.size(), 1)
                                                   : m_channelNames.size());
}

void LevelMeter::fitHeight()
{
    const int lines = m_channelNames.empty() ? std::min(barCount(), 4) : barCount();
    setFixedHeight((lines + 1) * (fontMetrics().height() + 2));
    update();
}

void LevelMeter::paintEvent(QPaintEvent* /*event*/)
{
    constexpr double lowestDbfs = -90;
    constexpr double hotDbfs = -3;
    const int linePx = fontMetrics().height() + 2;
    QStringList captions = m_channelNames.empty() ? QStringList(accessibleName()) : m_channelNames;
    int captionPx = 0;
    for (QString& caption : captions) {
        caption = fontMetrics().elidedText(caption, Qt::ElideMiddle, width() / 4);
        captionPx = std::max(captionPx, fontMetrics().horizontalAdvance(caption) + 12);
    }
    const int figurePx = fontMetrics().horizontalAdvance(QStringLiteral("  −000 dB SPL"));
    const QRectF bars(captionPx, 0, width() - captionPx - figurePx, height() - linePx);
    const auto xOf = [&](double levelDbfs) {
        return bars.left() + bars.width() * std::clamp(1 - levelDbfs / lowestDbfs, 0.0, 1.0);
    };
    const QColor hot(213, 60, 0);

    QPainter painter(this);
    for (int line = 0; line < captions.size(); ++line)
        painter.drawText(QRect(0, line * linePx, captionPx, linePx), Qt::AlignVCenter, captions[line]);
    const std::size_t rows = barCount();
    const double rowPx = bars.height() / static_cast<double>(rows);
    for (std::size_t i = 0; i < rows; ++i) {
        const QRectF bar(bars.left(), static_cast<double>(i) * rowPx + 2, bars.width(),
                         std::max(rowPx - 4, 1.0));
        const auto fill = [&](double from, double to, const QColor& colour) {
            painter.fillRect(QRectF(from, bar.top(), to - from, bar.height()), colour);
        };
        fill(bar.left(), bar.right(), palette().color(QPalette::Base));
        fill(xOf(hotDbfs), bar.right(), QColor(hot.red(), hot.green(), hot.blue(), 60));
        if (i >= m_readings.size())
            continue;
        const auto [levelDbfs, peakDbfs] = m_readings[i];
        fill(bar.left(), xOf(levelDbfs), peakDbfs > hotDbfs ? hot : QColor(0, 158, 115));
        fill(xOf(peakDbfs) - 2, xOf(peakDbfs), palette().color(QPalette::Text));
        const QString figure = i == 0 && m_sensitivityDbfs
                                   ? tr("%1 dB SPL").arg(toDbSpl(levelDbfs, *m_sensitivityDbfs), 0, 'f', 0)
                                   : tr("%1 dBFS").arg(levelDbfs, 0, 'f', 0);
        if (rowPx >= linePx)
            painter.drawText(QRectF(bar.right(), bar.top() - 2, figurePx, rowPx),
                             Qt::AlignRight | Qt::AlignVCenter, figure);
    }
    painter.setOpacity(0.7);
    for (int levelDbfs = -80; levelDbfs <= 0; levelDbfs += 10)
        painter.drawText(QRectF(xOf(levelDbfs) - 20, bars.bottom(), 40, linePx), Qt::AlignCenter,
                         QString::number(levelDbfs));
}

} // namespace polewright
