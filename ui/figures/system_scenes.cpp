#include "ui/figures/system_scenes.h"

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

} // namespace polewright
