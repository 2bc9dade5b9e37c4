#include "ui/system/signal_flow_view.h"

#include "core/design/system/signal_flow.h"
#include "core/io/reports/system_summary.h"
#include "ui/figures/response_scenes.h"
#include "ui/model/design_task.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace polewright {
namespace {

// The columns, as shares of the width.
constexpr std::array inputColumn{0.02, 0.10};
constexpr std::array crossoverColumn{0.26, 0.53};
constexpr std::array equalizerColumn{0.56, 0.62};
constexpr std::array outputColumn{0.65, 0.98};

void paintBox(QPainter& painter, const QRectF& box, const QString& text, const QPen& edge,
              const QPalette& palette)
{
    painter.setPen(edge);
    painter.setBrush(palette.window());
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(palette.color(QPalette::Text));
    QStringList lines = text.split('\n');
    if (box.height() < static_cast<double>(lines.size() * painter.fontMetrics().height()))
        lines = {lines.join(QStringLiteral(", "))};
    for (QString& line : lines)
        line = painter.fontMetrics().elidedText(line, Qt::ElideRight, static_cast<int>(box.width()) - 8);
    painter.drawText(box, Qt::AlignCenter, lines.join('\n'));
}

QString crossoverText(const System& system, const Output& output)
{
    QStringList lines;
    const auto add = [&](bool isHighPass, NumberRange rangeHz, CrossoverType type) {
        const QString hz = rangeHz.lowest == rangeHz.highest
                               ? QString::number(rangeHz.lowest)
                               : QStringLiteral("%1–%2").arg(rangeHz.lowest).arg(rangeHz.highest);
        lines << (isHighPass ? QObject::tr("High-pass %1 Hz, %2") : QObject::tr("Low-pass %1 Hz, %2"))
                     .arg(hz, QString::fromStdString(type.name()).toUpper());
    };
    bool isKeptSafe = !output.safeFromHz;
    for (const Crossover& crossover : system.crossovers) {
        const bool isHigh = std::ranges::count(crossover.high, output.id) > 0;
        if (isHigh || std::ranges::count(crossover.low, output.id) > 0)
            add(isHigh, crossover.frequencyHz, crossover.type);
        isKeptSafe = isKeptSafe || (isHigh && crossover.frequencyHz.highest >= output.safeFromHz);
    }
    if (const double safeHz = output.safeFromHz.value_or(0); !isKeptSafe)
        add(true, {safeHz, safeHz}, {});
    return lines.join('\n');
}

} // namespace

SignalFlowView::SignalFlowView()
{
    setObjectName(QStringLiteral("signal-flow"));
    setAccessibleName(tr("Signal flow"));
    setMinimumHeight(10 * fontMetrics().height());
}

void SignalFlowView::setSystem(const System& system, std::size_t chosen)
{
    m_system = system;
    m_chosen = chosen;
    QStringList lines;
    for (const Output& output : system.outputs)
        lines << titleOf(output) + ": " + QString::fromStdString(describe(system, output));
    setAccessibleDescription(lines.join('\n'));
    update();
}

QRectF SignalFlowView::boxAt(double from, double to, std::size_t row, std::size_t rows) const
{
    const double top = 2.0 * fontMetrics().height();
    const double room = height() - top - 8;
    const double step = std::min(room / static_cast<double>(rows), 4.5 * fontMetrics().height());
    const double boxHeight = std::min(step - 5, 2.5 * fontMetrics().height());
    const double middle =
        top + room / 2 + step * (static_cast<double>(row) + 0.5 - static_cast<double>(rows) / 2);
    return {from * width(), middle - boxHeight / 2, (to - from) * width(), boxHeight};
}

void SignalFlowView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().base());
    painter.drawRoundedRect(rect(), 4, 4);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (!m_system.isDescribed()) {
        painter.drawText(
            rect().adjusted(80, 0, -80, 0), Qt::AlignCenter | Qt::TextWordWrap,
            tr("Each loudspeaker plays its own channel by itself, which is all that a stereo pair "
               "needs.\nIf you have a subwoofer, surround or active loudspeakers, choose a template."));
        return;
    }
    const bool hasFilters = std::ranges::any_of(m_system.outputs, [this](const Output& output) {
        return !crossoverText(m_system, output).isEmpty();
    });
    for (const auto& [column, heading] : {std::pair(inputColumn, tr("Inputs")),
                                          {crossoverColumn, hasFilters ? tr("Crossovers") : QString()},
                                          {outputColumn, tr("Outputs")}})
        painter.drawText(QRectF((column[0] + column[1]) / 2 * width() - 100, 6, 200, fontMetrics().height()),
                         Qt::AlignCenter, heading);
    paintInputs(painter);
    for (std::size_t place = 0; place < m_system.outputs.size(); ++place)
        paintOutput(painter, place);
}

void SignalFlowView::paintInputs(QPainter& painter) const
{
    for (std::size_t input = 0; input < m_system.inputs.size(); ++input) {
        const QRectF box = boxAt(inputColumn[0], inputColumn[1], input, m_system.inputs.size());
        const QColor colour = legibleOn(palette().color(QPalette::Base), seriesColour(input));
        for (const std::size_t place : playersOf(m_system, m_system.inputs[input])) {
            const QPointF from(box.right(), box.center().y());
            const QPointF to(crossoverColumn[0] * width() - 12,
                             boxAt(0, 1, place, m_system.outputs.size()).center().y());
            const QPointF bend((to.x() - from.x()) / 2, 0);
            QPainterPath wire(from);
            wire.cubicTo(from + bend, to - bend, to);
            painter.strokePath(wire, QPen(colour, place == m_chosen ? 2.5 : 1.2));
        }
        paintBox(painter, box, QString::fromStdString(nameOf(m_system.inputs[input])), QPen(colour, 2),
                 palette());
    }
}

void SignalFlowView::paintOutput(QPainter& painter, std::size_t place) const
{
    const Output& output = m_system.outputs[place];
    const auto boxIn = [&](const std::array<double, 2>& column) {
        return boxAt(column[0], column[1], place, m_system.outputs.size());
    };
    const QPen pen = place == m_chosen ? QPen(palette().color(QPalette::Highlight), 2)
                                       : QPen(palette().color(QPalette::PlaceholderText), 1);
    const QRectF end = boxIn(outputColumn);
    const QPointF junction(boxIn(crossoverColumn).left() - 12, end.center().y());
    painter.setPen(pen);
    painter.setBrush(pen.color());
    painter.drawLine(junction, QPointF(end.left(), junction.y()));
    painter.drawEllipse(junction, 2.5, 2.5);
    if (const QString text = crossoverText(m_system, output); !text.isEmpty())
        paintBox(painter, boxIn(crossoverColumn), text, pen, palette());
    paintBox(painter, boxIn(equalizerColumn), tr("EQ"), pen, palette());
    const QString state = output.measurements.empty() ? tr("Channel %1 · not measured").arg(output.channel)
                                                      : tr("Channel %1 · %2 of %3 measured")
                                                            .arg(output.channel)
                                                            .arg(output.measurements.size())
                                                            .arg(m_system.seats.size());
    paintBox(painter, end, titleOf(output).simplified() + '\n' + state, pen, palette());
}

void SignalFlowView::mousePressEvent(QMouseEvent* event)
{
    for (std::size_t place = 0; place < m_system.outputs.size(); ++place) {
        if (boxAt(crossoverColumn[0], 1, place, m_system.outputs.size()).contains(event->position()))
            emit outputClicked(static_cast<int>(place));
    }
}

} // namespace polewright
