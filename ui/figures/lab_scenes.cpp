#include "ui/figures/lab_scenes.h"

#include "ui/figures/response_scenes.h"

#include <QObject>

namespace polewright {

PlotScene labScene(const LabPlot& plot)
{
    std::vector<PlotCurve> curves;
    std::size_t colours = 0;
    double leastDb = 1;
    for (const LabCurve& curve : plot.curves) {
        curves.push_back({QString::fromStdString(curve.name), curvePoints(plot.xs, curve.values, {1e-9, 1e9}),
                          curve.isReference ? QColor(Qt::gray) : seriesColour(colours++),
                          curve.isReference ? 1.2 : 1.8});
        leastDb = std::min(leastDb, std::ranges::min(curve.values));
    }
    PlotScene scene{
        {QObject::tr("Time (s)"), QStringLiteral("s"), plot.xs.front(), plot.xs.back(), true},
        {QObject::tr("Error (dB)"), QStringLiteral("dB"), std::max(leastDb / 1.5, 1e-4), 30, true}};
    if (plot.band) {
        scene = levelAxesFor(curves, *plot.band, false);
        if (plot.reachDb > 0)
            scene.y = {scene.y.title, scene.y.unit, -plot.reachDb, plot.reachDb};
        scene.x.lowest = std::max(scene.x.lowest, plot.band->lowHz / 2);
        scene.x.highest = std::min(scene.x.highest, 1.2 * std::max(plot.xs.back(), plot.band->highHz));
        scene.bands = {{1e-3, plot.band->lowHz}, {plot.band->highHz, 1e7}};
    }
    for (const Band& band : plot.shaded)
        scene.bands.push_back({band.lowHz, band.highHz});
    scene.curves = curves;
    return scene;
}

} // namespace polewright
