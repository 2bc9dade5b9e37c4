#include "ui/plot/scene.h"

#include <algorithm>
#include <cmath>

namespace polewright {
namespace {

/// Narrows the part of a line, from 0 to 1, that lies between the shares 0 and 1 of one axis (Liang-Barsky).
void narrowToAxis(double fromShare, double toShare, double& enter, double& leave)
{
    if (fromShare == toShare) {
        leave = fromShare < 0 || fromShare > 1 ? -1 : leave;
        return;
    }
    const double atLowest = fromShare / (fromShare - toShare);
    const double atHighest = (fromShare - 1) / (fromShare - toShare);
    enter = std::max(enter, std::min(atLowest, atHighest));
    leave = std::min(leave, std::max(atLowest, atHighest));
}

void appendClipped(const PlotCurve& curve, PlotScene& scene)
{
    const auto shares = [&](QPointF point) {
        return QPointF(scene.x.shareOf(point.x()), scene.y.shareOf(point.y()));
    };
    const auto values = [&](QPointF share) {
        return QPointF(scene.x.valueAt(share.x()), scene.y.valueAt(share.y()));
    };
    bool continues = false;
    for (int i = 1; i < curve.points.size(); ++i) {
        const QPointF from = shares(curve.points[i - 1]);
        const QPointF to = shares(curve.points[i]);
        double enter = 0;
        double leave = 1;
        narrowToAxis(from.x(), to.x(), enter, leave);
        narrowToAxis(from.y(), to.y(), enter, leave);
        if (enter >= leave || !std::isfinite(from.x() + from.y() + to.x() + to.y())) {
            continues = false;
            continue;
        }
        if (!continues) {
            scene.curves.push_back(curve);
            scene.curves.back().points = QPolygonF() << values(from + enter * (to - from));
        }
        scene.curves.back().points << values(from + leave * (to - from));
        continues = leave == 1;
    }
}

} // namespace

double PlotAxis::shareOf(double value) const
{
    return isLogarithmic ? std::log(value / lowest) / std::log(highest / lowest)
                         : (value - lowest) / (highest - lowest);
}

double PlotAxis::valueAt(double share) const
{
    return isLogarithmic ? lowest * std::pow(highest / lowest, share) : lowest + share * (highest - lowest);
}

PlotAxis PlotAxis::between(double fromShare, double toShare) const
{
    return {title, unit, valueAt(fromShare), valueAt(toShare), isLogarithmic};
}

QPen PlotCurve::pen(const QColor& textColour) const
{
    return {colour.isValid() ? colour : textColour, widthPixels, style, Qt::FlatCap, Qt::RoundJoin};
}

PlotScene clippedToAxes(const PlotScene& scene)
{
    PlotScene clipped{scene.x, scene.y, {}, scene.markers, {}};
    for (const PlotCurve& curve : scene.curves)
        appendClipped(curve, clipped);
    const auto isOutside = [&](QPointF point) {
        return point.x() < scene.x.lowest || point.x() > scene.x.highest || point.y() < scene.y.lowest ||
               point.y() > scene.y.highest;
    };
    for (PlotMarkers& markers : clipped.markers)
        markers.points.erase(std::remove_if(markers.points.begin(), markers.points.end(), isOutside),
                             markers.points.end());
    for (const PlotBand band : scene.bands) {
        const PlotBand part{std::max(band.from, scene.x.lowest), std::min(band.to, scene.x.highest)};
        if (part.from < part.to)
            clipped.bands.push_back(part);
    }
    return clipped;
}

} // namespace polewright
