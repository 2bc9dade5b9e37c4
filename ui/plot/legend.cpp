#include "ui/plot/legend.h"

#include <QAbstractButton>
#include <QPainter>

#include <algorithm>
#include <utility>

namespace polewright {
namespace {

constexpr int samplePixels = 16;
constexpr int entryPixels = samplePixels + 16; ///< Without the name.

void paintEntry(QPainter& painter, const PlotLegend::Entry& entry, const QRect& area, const QPalette& palette)
{
    const QColor text = palette.color(QPalette::WindowText);
    PlotCurve look = entry.look;
    look.colour = legibleOn(palette.color(QPalette::Base), look.colour);
    const QPointF middle(area.left() + 2 + samplePixels / 2.0, area.center().y() + 0.5);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(look.pen(text));
    if (entry.sample == PlotLegend::Sample::Cross) {
        painter.drawLine(middle - QPointF(3.5, 3.5), middle + QPointF(3.5, 3.5));
        painter.drawLine(middle - QPointF(3.5, -3.5), middle + QPointF(3.5, -3.5));
    } else if (entry.sample == PlotLegend::Sample::Circle) {
        painter.drawEllipse(middle, 3.5, 3.5);
    } else if (entry.sample == PlotLegend::Sample::Patch) {
        painter.fillRect(QRectF(middle - QPointF(8, 5), middle + QPointF(8, 5)), look.colour);
    } else {
        painter.drawLine(middle - QPointF(8, 0), middle + QPointF(8, 0));
    }
    const QFontMetrics metrics = painter.fontMetrics();
    painter.setPen(text);
    painter.drawText(middle + QPointF(samplePixels / 2.0 + 4, metrics.capHeight() / 2.0),
                     metrics.elidedText(entry.name, Qt::ElideMiddle, area.width() - entryPixels + 6));
}

class LegendButton final : public QAbstractButton {
public:
    LegendButton(PlotLegend::Entry entry, QWidget* parent)
        : QAbstractButton(parent), m_entry(std::move(entry))
    {
        setCheckable(true);
        setFocusPolicy(Qt::TabFocus);
        setCursor(Qt::PointingHandCursor);
        setAccessibleName(m_entry.name);
        setToolTip(PlotLegend::tr("Click to hide or show this curve"));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        if (hasFocus()) {
            painter.setPen(palette().color(QPalette::Highlight));
            painter.drawRect(rect().adjusted(0, 0, -1, -1));
        }
        QFont struck = font();
        struck.setStrikeOut(!isChecked());
        painter.setFont(struck);
        painter.setOpacity(isChecked() ? 1 : 0.45);
        paintEntry(painter, m_entry, rect(), palette());
    }

private:
    PlotLegend::Entry m_entry;
};

std::vector<PlotLegend::Entry> legendEntriesOf(const PlotScene& scene)
{
    using Sample = PlotLegend::Sample;
    std::vector<PlotLegend::Entry> entries;
    QSet<QString> names{QString()};
    const auto add = [&](const PlotCurve& curve, Sample sample) {
        if (!names.contains(curve.name))
            entries.push_back({curve.name, sample, {{}, {}, curve.colour, curve.widthPixels, curve.style}});
        names << curve.name;
    };
    for (const PlotCurve& curve : scene.curves)
        add(curve, Sample::Line);
    for (const PlotMarkers& markers : scene.markers)
        add(markers, markers.areCircles ? Sample::Circle : Sample::Cross);
    for (const PlotArea& area : scene.areas)
        add({area.name, {}, area.fill}, Sample::Patch);
    return scene.colourScale ? std::vector<PlotLegend::Entry>() : entries;
}

} // namespace

PlotLegend::PlotLegend(QWidget* parent) : QWidget(parent)
{
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void PlotLegend::setScene(const PlotScene& scene)
{
    m_scale = scene.colourScale;
    update();
    const std::vector<Entry> entries = legendEntriesOf(scene);
    if (std::equal(entries.begin(), entries.end(), m_entries.begin(), m_entries.end(),
                   [](const Entry& one, const Entry& other) {
                       return one.name == other.name && one.look.pen({}) == other.look.pen({});
                   }))
        return;
    m_entries = entries;
    qDeleteAll(std::exchange(m_buttons, {}));
    QWidget* before = this;
    for (const Entry& entry : m_entries) {
        auto* button = new LegendButton(entry, this);
        button->setChecked(!m_hidden.contains(entry.name));
        connect(button, &QAbstractButton::toggled, this, [this, name = entry.name](bool isShown) {
            if (isShown)
                m_hidden.remove(name);
            else
                m_hidden.insert(name);
            emit hiddenChanged(m_hidden);
        });
        // Qt orders only widgets that take the focus, so the legend does for a moment.
        setFocusPolicy(Qt::TabFocus);
        setTabOrder(std::exchange(before, button), button);
        setFocusPolicy(Qt::NoFocus);
        button->show();
        m_buttons.push_back(button);
    }
    placeButtons();
    updateGeometry();
}

std::vector<QRect> PlotLegend::places(int widthPixels) const
{
    constexpr int usualRows = 3;
    const auto inRows = [&](int longestName, bool isAligned) {
        std::vector<QRect> areas;
        QPoint at;
        for (const Entry& entry : m_entries) {
            const int own = entryPixels +
                            (isAligned ? longestName
                                       : std::min(fontMetrics().horizontalAdvance(entry.name), longestName));
            if (at.x() > 0 && at.x() + own > widthPixels)
                at = {0, at.y() + rowPixels()};
            areas.emplace_back(at, QSize(own, rowPixels()));
            at.rx() += own;
        }
        return areas;
    };
    // Names are shortened only as far as they can still be told apart. Beyond that, they stand in columns.
    const int shortestName = 22 * fontMetrics().averageCharWidth();
    int longestName = std::max(widthPixels / 2, 1);
    std::vector<QRect> found = inRows(longestName, false);
    while (!found.empty() && found.back().top() >= usualRows * rowPixels()) {
        longestName = longestName * 3 / 4;
        if (longestName < shortestName) {
            const int columns = std::max(
                {widthPixels / (entryPixels + shortestName), static_cast<int>(m_entries.size() + 9) / 10, 1});
            return inRows(std::max(widthPixels / columns - entryPixels, 0), true);
        }
        found = inRows(longestName, false);
    }
    return found;
}

int PlotLegend::heightForWidth(int widthPixels) const
{
    return rowPixels() + (m_entries.empty() ? 0 : places(widthPixels).back().top());
}

int PlotLegend::paintOn(QPainter& painter, QPoint corner, int widthPixels) const
{
    painter.setFont(font());
    const std::vector<QRect> areas = places(widthPixels);
    for (std::size_t i = 0; i < areas.size(); ++i)
        paintEntry(painter, m_entries[i], areas[i].translated(corner), palette());
    paintScale(painter, corner);
    return heightForWidth(widthPixels);
}

void PlotLegend::paintScale(QPainter& painter, QPoint corner) const
{
    if (!m_scale)
        return;
    const PlotColourScale scale = *m_scale;
    const auto label = [&](double value) {
        return QString::number(value).replace('-', QChar(0x2212)) + ' ' + scale.unit;
    };
    const QRect bar(corner.x() + fontMetrics().horizontalAdvance(label(scale.lowest)) + 8,
                    corner.y() + rowPixels() / 2 - 5, 160, 10);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (int step = 0; step <= 10; ++step)
        gradient.setColorAt(step / 10.0, PlotColourScale().colourOf(step / 10.0));
    painter.fillRect(bar, gradient);
    painter.setPen(palette().color(QPalette::WindowText));
    const int baseline = corner.y() + (rowPixels() + fontMetrics().capHeight()) / 2;
    painter.drawText(corner.x() + 2, baseline, label(scale.lowest));
    painter.drawText(bar.right() + 7, baseline, label(scale.highest));
}

void PlotLegend::placeButtons()
{
    const std::vector<QRect> areas = places(width());
    for (std::size_t i = 0; i < areas.size(); ++i)
        m_buttons[i]->setGeometry(areas[i]);
}

void PlotLegend::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintScale(painter, {});
}

void PlotLegend::resizeEvent(QResizeEvent* /*event*/)
{
    placeButtons();
}

} // namespace polewright
