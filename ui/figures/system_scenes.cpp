#include "ui/figures/system_scenes.h"

#include "core/design/bass/bass_doubts.h"
#include "core/signal/curve.h"
#include "ui/figures/decay_views.h"
#include "ui/figures/response_scenes.h"

#include <QObject>

namespace polewright {

PlotScene sumScene(const System& system, const PredictedSum& predicted)
{
    const auto pointsOf = [&](std::span<const double> levelsDb) {
        return curvePoints(predicted.frequenciesHz, levelsDb, predicted.band);
    };
    const std::vector<PlotCurve> sums{{QObject::tr("Before"), pointsOf(predicted.beforeDb), mutedColour},
                                      {QObject::tr("Sum"), pointsOf(predicted.sumDb), {}, 2.5}};
    PlotScene scene = levelAxesFor(sums, predicted.band.within({20, 20'000}), false);
    scene.y.lowest -= 10; // Room for the crossovers' slopes.
    scene.curves = {sums.front()};
    for (const PredictedSum::Part& part : predicted.parts)
        scene.curves.push_back({QString::fromStdString(system.outputs[part.output].name),
                                pointsOf(part.levelsDb), seriesColour(part.output)});
    scene.curves.push_back(sums.back());
    return scene;
}

PlotScene seatSumsScene(const SeatSounds& sounds, std::span<const PredictedSum> bySeat)
{
    std::vector<PlotCurve> curves;
    for (const PredictedSum& own : bySeat)
        curves.push_back(positionCurve(sounds.seats.at(curves.size()), curves.size(), bySeat.size(),
                                       curvePoints(own.frequenciesHz, own.sumDb, own.band)));
    PlotScene scene = levelAxesFor(curves, bySeat.front().band.within({20, 20'000}), false);
    scene.curves = curves;
    return scene;
}

PlotScene bassSumsScene(const SeatSounds& sounds, std::span<const PredictedSum> bySeat)
{
    const Band shown = bySeat.front().band.within({15, 500});
    std::vector<PredictedSum> bass(bySeat.begin(), bySeat.end());
    for (PredictedSum& own : bass)
        own.band = shown;
    PlotScene scene = seatSumsScene(sounds, bass);
    scene.x.lowest = shown.lowHz;
    scene.x.highest = shown.highHz;
    return scene;
}

PlotScene tradeOffScene(const BassFigures& bass)
{
    PlotCurve measured{QObject::tr("At the measured seats"), {}, seriesColour(0), 2};
    PlotCurve leftOut{QObject::tr("At a seat left out"), {}, seriesColour(1), 2};
    for (const JointFigures& own : bass.tradeOff) {
        measured.points << QPointF(own.lossDb, own.errorDb);
        if (own.leftOutErrorDb)
            leftOut.points << QPointF(own.lossDb, *own.leftOutErrorDb);
    }
    const auto markerOf = [](const QString& name, const JointFigures& own, const QColor& colour) {
        return PlotMarkers{{name, QPolygonF{QPointF(own.lossDb, own.errorDb)}, colour, 2.5}};
    };
    PlotScene scene{.curves = {measured},
                    .markers = {{measured, true},
                                markerOf(QObject::tr("Untouched"), bass.untouched, mutedColour),
                                markerOf(QObject::tr("Each by itself"), bass.separate, seriesColour(2))}};
    if (!leftOut.points.empty()) {
        scene.curves.push_back(leftOut);
        scene.markers.push_back({leftOut, true});
    }
    QPolygonF all{QPointF(bass.figures.lossDb, 0)};
    for (const PlotMarkers& markers : scene.markers)
        all << markers.points;
    const QRectF extent = all.boundingRect();
    scene.x = {QObject::tr("Output lost (dB)"), QStringLiteral("dB"), std::floor(extent.left() - 0.3),
               std::ceil(extent.right() + 0.3)};
    scene.y = {QObject::tr("Error (dB)"), QStringLiteral("dB"), 0,
               std::ceil(2.2 * extent.bottom() + 0.1) / 2};
    scene.curves.push_back(
        {QObject::tr("This design"),
         QPolygonF{QPointF(bass.figures.lossDb, 0), QPointF(bass.figures.lossDb, scene.y.highest)},
         {},
         1.5,
         Qt::DashLine});
    return scene;
}

PlotScene bassWaterfallScene(const System& system, const SystemFilter& filter, const SeatSounds& sounds,
                             std::size_t input, std::size_t seat, const Cancellation& cancellation)
{
    const PredictedSum sum = predictSum(system, filter, sounds, input, seat);
    const double levelDb =
        median(interpolateAscending(sum.frequenciesHz, sum.sumDb, logGridHz({30, 120}, 24)));
    // A short response would seem to end at once.
    const double spanMs = std::clamp(10 * std::floor(100 / bassResolutionHz(system)), 80.0, 400.0);
    return waterfallView({.positions = {std::make_shared<const Measurement>(
                              predictedBassResponse(system, filter, sounds, input, seat))},
                          .spanMs = spanMs,
                          .topDb = std::round(levelDb) + 15,
                          .cancellation = cancellation})
        .scene;
}

} // namespace polewright
