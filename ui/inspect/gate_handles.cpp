#include "ui/inspect/gate_handles.h"

#include "core/base/text.h"

namespace polewright {
namespace {

constexpr double openGateMs = 100'000; ///< Where the second gate stands while there is no window.

QPointF settledGate(int index, QPointF wanted)
{
    const double ms =
        index == 0 ? std::clamp(-wanted.x(), 0.05, 1000.0) : std::clamp(wanted.x(), 0.1, openGateMs);
    const double roundedMs = asPrinted(ms, 3);
    return {index == 0 ? -roundedMs : roundedMs, 0};
}

QString gateCaption(int index, QPointF point)
{
    if (index == 0)
        return QObject::tr("From %1 ms").arg(point.x());
    if (point.x() >= openGateMs)
        return QObject::tr("To the end");
    return QObject::tr("To %1 ms: valid from %2 Hz up")
        .arg(point.x())
        .arg(roundedToDigits(lowestValidHz(point.x()), 3));
}

} // namespace

GateHandles::GateHandles(PlotView& view)
    : PlotHandles(view, tr("The gates"), {Shape::Lines, 2, 2, settledGate, gateCaption})
{
}

void GateHandles::showGatesOf(const AnalysisSettings& settings)
{
    setPoints(
        QPolygonF{QPointF(-settings.windowLeadMs, 0), QPointF(settings.windowMs.value_or(openGateMs), 0)});
}

AnalysisSettings GateHandles::withGates(AnalysisSettings settings, const QPolygonF& points)
{
    settings.windowLeadMs = -points.front().x();
    settings.windowMs = points.back().x();
    return settings;
}

} // namespace polewright
