#include "ui/plot/clipping.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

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

/// Of many points in one column of pixels, the two ends and the two extremes draw the same.
QPolygonF extremesByColumn(const QPolygonF& shares, double columns)
{
    QPolygonF kept;
    for (auto first = shares.begin(); first != shares.end();) {
        const auto end = std::find_if(first, shares.end(), [&](QPointF share) {
            return std::floor(share.x() * columns) != std::floor(first->x() * columns);
        });
        const auto [low, high] =
            std::minmax_element(first, end, [](QPointF one, QPointF other) { return one.y() < other.y(); });
        std::array chosen{first, std::min(low, high), std::max(low, high), end - 1};
        std::for_each(chosen.begin(), std::unique(chosen.begin(), chosen.end()),
                      [&](auto share) { kept << *share; });
        first = end;
    }
    return kept;
}

/// Without the points that lie on the line between their neighbours, to within a sliver of a pixel.
QPolygonF withoutStraightRuns(const QPolygonF& shares, QSizeF pixels)
{
    constexpr double sliverPixels = 0.06;
    constexpr double longestPixels = 24;
    const auto inPixels = [&](QPointF step) {
        return QPointF(step.x() * pixels.width(), step.y() * pixels.height());
    };
    QPolygonF kept;
    for (int i = 0; i < shares.size(); ++i) {
        if (i > 0 && i + 1 < shares.size()) {
            const QPointF toOwn = inPixels(shares[i] - kept.back());
            const QPointF toNext = inPixels(shares[i + 1] - kept.back());
            const double square = QPointF::dotProduct(toNext, toNext);
            const double along = QPointF::dotProduct(toOwn, toNext);
            const double across = toOwn.x() * toNext.y() - toOwn.y() * toNext.x();
            if (along >= 0 && along <= square && square < longestPixels * longestPixels &&
                across * across < sliverPixels * sliverPixels * square)
                continue;
        }
        kept << shares[i];
    }
    return kept;
}

QPointF sharesOf(QPointF point, const PlotScene& scene)
{
    return {scene.x.shareOf(point.x()), scene.y.shareOf(point.y())};
}

QPolygonF thinnedValues(const QPolygonF& shares, const PlotScene& scene, QSizeF pixels)
{
    QPolygonF points = withoutStraightRuns(extremesByColumn(shares, pixels.width()), pixels);
    for (QPointF& point : points)
        point = {scene.x.valueAt(point.x()), scene.y.valueAt(point.y())};
    return points;
}

void appendClipped(const PlotCurve& curve, PlotScene& scene, QSizeF pixels)
{
    std::vector<QPolygonF> pieces;
    bool continues = false;
    QPointF to = curve.points.isEmpty() ? QPointF() : sharesOf(curve.points.front(), scene);
    for (int i = 1; i < curve.points.size(); ++i) {
        const QPointF from = std::exchange(to, sharesOf(curve.points[i], scene));
        double enter = 0;
        double leave = 1;
        narrowToAxis(from.x(), to.x(), enter, leave);
        narrowToAxis(from.y(), to.y(), enter, leave);
        if (enter >= leave || !std::isfinite(from.x() + from.y() + to.x() + to.y())) {
            continues = false;
            continue;
        }
        if (!continues)
            pieces.emplace_back() << from + enter * (to - from);
        pieces.back() << from + leave * (to - from);
        continues = leave == 1;
    }
    for (const QPolygonF& piece : pieces) {
        scene.curves.push_back(curve);
        scene.curves.back().points = thinnedValues(piece, scene, pixels);
    }
}

/// An area's edge is pressed against the axes, where a curve would be cut.
QPolygonF pressedToAxes(const QPolygonF& edge, double shiftY, const PlotScene& scene, QSizeF pixels)
{
    QPolygonF shares = edge.translated(0, shiftY);
    for (QPointF& point : shares) {
        const QPointF share = sharesOf(point, scene);
        point = {std::clamp(share.x(), 0.0, 1.0), std::clamp(share.y(), 0.0, 1.0)};
    }
    return thinnedValues(shares, scene, pixels);
}

} // namespace

PlotScene clippedToAxes(const PlotScene& scene, QSizeF pixels)
{
    PlotScene clipped{scene.x, scene.y, {}, scene.markers, {}, scene.areas};
    for (const PlotCurve& curve : scene.curves)
        appendClipped(curve, clipped, pixels);
    const auto isOutside = [&](QPointF point) {
        const bool isInside = point.x() >= scene.x.lowest && point.x() <= scene.x.highest &&
                              point.y() >= scene.y.lowest && point.y() <= scene.y.highest;
        return !isInside;
    };
    for (PlotMarkers& markers : clipped.markers)
        markers.points.erase(std::remove_if(markers.points.begin(), markers.points.end(), isOutside),
                             markers.points.end());
    for (const PlotBand band : scene.bands) {
        const PlotBand part{std::max(band.from, scene.x.lowest), std::min(band.to, scene.x.highest)};
        if (part.from < part.to)
            clipped.bands.push_back(part);
    }
    for (PlotArea& area : clipped.areas) {
        area.upper = pressedToAxes(area.upper, area.shiftY, scene, pixels);
        area.lower = pressedToAxes(area.lower, area.shiftY, scene, pixels);
        area.shiftY = 0;
    }
    return clipped;
}

} // namespace polewright
