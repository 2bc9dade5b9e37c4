#include "ui/figures/directivity_scenes.h"

#include "core/signal/curve.h"
#include "ui/figures/response_scenes.h"

#include <QObject>

#include <functional>

namespace polewright {
namespace {

Orbit measuredOrbit(const Directivity& directivity, bool isVertical)
{
    Orbit orbit(directivity, isVertical);
    if (!orbit.isMeasured())
        throw Error(isVertical
                        ? "No vertical angle was measured. Add some to the system, and measure them."
                        : "No horizontal angle was measured. Add some to the system, and measure them.");
    return orbit;
}

Spinorama spinoramaOfBothPlanes(const Directivity& directivity)
{
    Spinorama curves = spinoramaOf(directivity);
    if (!curves.hasBothPlanes)
        throw Error(
            "The curves of CTA-2034 take horizontal and vertical angles. Add the other plane to the system, "
            "and measure it.");
    return curves;
}

PlotCurve directivityCurve(const Directivity& directivity, const QString& name,
                           std::span<const double> levelsDb, const QColor& colour, double widthPixels = 1.5,
                           Qt::PenStyle style = Qt::SolidLine)
{
    return {name, curvePoints(directivity.frequenciesHz, levelsDb, directivity.band), colour, widthPixels,
            style};
}

PlotScene sceneOverBand(std::vector<PlotCurve> curves, Band band)
{
    PlotScene scene = levelAxesFor(curves, band, false);
    scene.x.lowest = band.lowHz;
    scene.x.highest = band.highHz;
    scene.y.lowest = std::max(scene.y.lowest, scene.y.highest - 50);
    scene.curves = std::move(curves);
    return scene;
}

} // namespace

PlotScene angleFamilyScene(const Directivity& directivity, bool isVertical)
{
    const NumberRange reachDeg = measuredOrbit(directivity, isVertical).reachDeg();
    const PlotColourScale scale{QStringLiteral("°"), 0, 1.15 * std::max(-reachDeg.lowest, reachDeg.highest)};
    std::vector<PlotCurve> curves;
    for (std::size_t i = 0; i < directivity.angles.size(); ++i) {
        const Seat& seat = directivity.angles[i];
        const double angleDeg = std::remainder(seat.angleDeg.value_or(0), 360);
        if (angleDeg == 0 || seat.isVertical == isVertical)
            curves.push_back(
                directivityCurve(directivity, QString::number(angleDeg + 0.0) + QStringLiteral("°"),
                                 directivity.levelsDb[i], scale.colourOf(std::abs(angleDeg)),
                                 angleDeg == 0 ? 2.5 : 1.5, angleDeg < 0 ? Qt::DotLine : Qt::SolidLine));
    }
    curves.push_back(directivityCurve(directivity, QObject::tr("Listening window"),
                                      spinoramaOf(directivity).listeningWindowDb, seriesColour(1), 2,
                                      Qt::DashLine));
    return sceneOverBand(std::move(curves), directivity.band);
}

PlotScene directivityMapScene(const Directivity& directivity, bool isVertical)
{
    const Orbit orbit = measuredOrbit(directivity, isVertical);
    const auto [lowestDeg, highestDeg] = orbit.reachDeg();
    PlotScene scene = sceneOverBand({}, directivity.band);
    scene.y = {isVertical ? QObject::tr("Vertical angle (degrees)")
                          : QObject::tr("Horizontal angle (degrees)"),
               QStringLiteral("°"), lowestDeg, highestDeg};
    scene.colourScale = {QStringLiteral("dB"), -18, 2};
    PlotHeatMap& map =
        scene.heatMap = {logGridHz(directivity.band, 48), evenSteps(lowestDeg, highestDeg, 121), {}};
    const std::vector<double> axisDb = orbit.levelsDbAt(0);
    for (const double angleDeg : map.ys) {
        std::vector<double> levelsDb = orbit.levelsDbAt(angleDeg);
        std::ranges::transform(levelsDb, axisDb, levelsDb.begin(), std::minus{});
        map.rows.push_back(interpolateAscending(directivity.frequenciesHz, levelsDb, map.xs));
    }
    return scene;
}

PlotScene spinoramaScene(const Directivity& directivity)
{
    const Spinorama own = spinoramaOfBothPlanes(directivity);
    std::vector curves{
        directivityCurve(directivity, QObject::tr("On axis"), own.onAxisDb, {}, 2),
        directivityCurve(directivity, QObject::tr("Listening window"), own.listeningWindowDb, seriesColour(1),
                         2),
        directivityCurve(directivity, QObject::tr("Early reflections"), own.earlyReflectionsDb,
                         seriesColour(0)),
        directivityCurve(directivity, QObject::tr("Sound power"), own.soundPowerDb, seriesColour(2)),
        directivityCurve(directivity, QObject::tr("Estimated in a room"), own.inRoomDb, seriesColour(3), 1.5,
                         Qt::DashLine)};
    if (!own.tabulatedPowerDb.empty())
        curves.push_back(directivityCurve(directivity, QObject::tr("Sound power by the standard's table"),
                                          own.tabulatedPowerDb, seriesColour(2), 1, Qt::DotLine));
    return sceneOverBand(std::move(curves), directivity.band);
}

PlotScene directivityIndexScene(const Directivity& directivity)
{
    const Spinorama own = spinoramaOfBothPlanes(directivity);
    PlotScene scene = sceneOverBand({directivityCurve(directivity, QObject::tr("Early reflections"),
                                                      own.earlyReflectionsIndexDb, seriesColour(0)),
                                     directivityCurve(directivity, QObject::tr("Sound power"),
                                                      own.soundPowerIndexDb, seriesColour(2), 2)},
                                    directivity.band);
    scene.y.title = QObject::tr("Directivity index (dB)");
    scene.y.highest = std::max(scene.y.highest, 10.0);
    scene.y.lowest = -5;
    return scene;
}

} // namespace polewright
