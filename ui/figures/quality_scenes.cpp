#include "ui/figures/quality_scenes.h"

#include "core/base/message.h"
#include "core/measure/quality/distortion.h"
#include "core/measure/quality/noise_floor.h"
#include "core/signal/analysis.h"
#include "ui/figures/inspection.h"
#include "ui/figures/response_scenes.h"

#include <QObject>

namespace polewright {
namespace {

void requireQuality(const Measurement& measurement)
{
    if (measurement.take.quality.bands.empty())
        throw Error("%1 was not measured with Polewright's sweep, so its noise and distortion are "
                    "unknown. Show its level, or measure it.",
                    measurement.name);
}

} // namespace

PlotScene noiseScene(const Measurement& measurement)
{
    requireQuality(measurement);
    const SweepQuality& quality = measurement.take.quality;
    const std::vector<double> floorDb = noiseFloorLevelsDb(measurement);
    PlotCurve noise{QObject::tr("Noise floor"), {}, seriesColour(1), 2};
    for (std::size_t i = 0; i < floorDb.size(); ++i)
        noise.points << QPointF(quality.bands[i].centreHz, floorDb[i]);

    Measurement whole = measurement;
    whole.gate.reset();
    PlotScene scene = magnitudeScene(std::span(&whole, 1), {.smoothing = Stepwise::constant(3)});
    scene.note = smoothingText(Stepwise::constant(3));
    for (const QPointF point : noise.points)
        scene.y.lowest =
            std::clamp(10 * std::floor(point.y() / 10 - 0.2), scene.y.highest - 130, scene.y.lowest);
    scene.curves.push_back(noise);
    if (quality.usableBand)
        scene.bands = {{scene.x.lowest / 100, quality.usableBand->lowHz},
                       {quality.usableBand->highHz, 100 * scene.x.highest}};
    return scene;
}

PlotScene distortionScene(const Measurement& measurement)
{
    requireQuality(measurement);
    const std::vector<DistortionPoint>& points = measurement.take.quality.distortion;
    if (points.empty())
        throw Error("The distortion of %1 is unknown. It takes a logarithmic sweep of over an octave that "
                    "stands clear of the noise.",
                    measurement.name);
    PlotScene scene{emptyLevelScene().x,
                    {QObject::tr("Distortion (%)"), QStringLiteral("%"), 0.001, 100, true}};
    scene.curves.push_back({QObject::tr("Noise floor"), {}, QColor(Qt::gray), 1.2, Qt::DashLine});
    scene.curves.push_back({QObject::tr("THD"), {}, {}, 2.2});
    for (int order = 2; order <= highestHarmonic; ++order)
        scene.curves.push_back({QObject::tr("Harmonic %1").arg(order), {}, seriesColour(order - 2)});
    for (const DistortionPoint& point : points) {
        std::vector<double> ratios{point.noiseFloor, point.total};
        ratios.insert(ratios.end(), point.harmonics.begin(), point.harmonics.end());
        // A file may hold more harmonics than we measure.
        for (std::size_t i = 0; i < std::min(ratios.size(), scene.curves.size()); ++i)
            scene.curves[i].points << QPointF(point.frequencyHz, std::max(100 * ratios[i], 1e-9));
    }
    return scene;
}

} // namespace polewright
