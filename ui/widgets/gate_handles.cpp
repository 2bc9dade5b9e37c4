#include "ui/widgets/gate_handles.h"

#include "core/base/text.h"
#include "core/signal/curve.h"
#include "ui/figures/response_scenes.h"

namespace polewright {
namespace {

constexpr double openGateMs = 100'000; ///< Where the second end stands while there is no length.

} // namespace

GateHandles::GateHandles(PlotView& view)
    : PlotHandles(view, tr("The gates"),
                  {Shape::Lines, 2, 2, std::bind_front(&GateHandles::settled, this),
                   std::bind_front(&GateHandles::captionOf, this)})
{
}

QPointF GateHandles::settled(int index, QPointF wanted) const
{
    const double ms = wanted.x() - m_onsetMs;
    return {m_onsetMs +
                asPrinted(index == 0 ? std::clamp(ms, -1000.0, -0.05) : std::clamp(ms, 0.1, openGateMs), 3),
            0};
}

QString GateHandles::captionOf(int index, QPointF point) const
{
    const double ms = asPrinted(point.x() - m_onsetMs, 6);
    if (index == 0)
        return QObject::tr("From %1 ms").arg(ms);
    if (ms >= openGateMs)
        return QObject::tr("To the end");
    return QObject::tr("To %1 ms: valid from %2 Hz up").arg(ms).arg(roundedToDigits(lowestValidHz(ms), 3));
}

void GateHandles::showGate(const Gate& gate, double onsetMs)
{
    m_gate = gate;
    m_onsetMs = onsetMs;
    setPoints(QPolygonF{QPointF(onsetMs - gate.leadMs, 0),
                        QPointF(onsetMs + gate.lengthMs.value_or(openGateMs), 0)});
}

Gate GateHandles::gateAt(const QPolygonF& points) const
{
    return {asPrinted(points.back().x() - m_onsetMs, 6), asPrinted(m_onsetMs - points.front().x(), 6),
            m_gate.cycles, m_gate.shape};
}

PlotCurve gateCurve(const Gate& gate, double onsetMs)
{
    PlotCurve curve{{}, {}, mutedColour, 1, Qt::DashLine};
    for (const double share : evenSteps(-1.001, 1.001, gate.lengthMs ? 201 : 0)) {
        const double ms = share * (share < 0 ? gate.leadMs : gate.lengthMs.value_or(0));
        curve.points << QPointF(onsetMs + ms, 100 * gate.gainAt(ms));
    }
    return curve;
}

} // namespace polewright
