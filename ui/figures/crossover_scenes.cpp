#include "ui/figures/crossover_scenes.h"

#include "core/design/system/predicted_sum.h"
#include "core/signal/curve.h"
#include "ui/figures/response_scenes.h"

#include <QObject>

#include <numeric>

namespace polewright {
namespace {

QString driverTitle(const Output& output)
{
    const QString name = QString::fromStdString(output.name);
    return lacksPhase(output) ? QObject::tr("%1 (minimum phase)").arg(name) : name;
}

/// From well below the lowest crossover, as far down as the measurements hold.
Band crossoverShownBand(const CrossoverCurves& curves)
{
    return curves.band.within({curves.crossovers.front().frequencyHz.lowest < 1000 ? 20.0 : 100.0, 20'000});
}

PlotAxis frequencyAxisOver(Band band)
{
    PlotAxis axis = emptyLevelScene().x;
    axis.lowest = band.lowHz;
    axis.highest = std::max(band.highHz, 1.5 * band.lowHz);
    return axis;
}

/// The level axis hangs from the sum, with room for the slopes.
PlotScene levelsAround(const PlotCurve& sum, Band band, double spanDb)
{
    PlotScene scene = levelAxesFor({&sum, 1}, band, false);
    scene.x = frequencyAxisOver(band);
    scene.y.lowest = scene.y.highest - spanDb;
    return scene;
}

} // namespace

PlotScene crossoverLevelScene(const System& system, const CrossoverCurves& curves)
{
    const Band band = crossoverShownBand(curves);
    const auto pointsOf = [&](std::span<const double> levelsDb, Band own) {
        return curvePoints(curves.frequenciesHz, levelsDb, own.within(curves.band));
    };
    const PlotCurve sum{QObject::tr("Sum"), pointsOf(smoothedLevelsDb(curves.sum), curves.band), {}, 2.5};
    PlotScene scene = levelsAround(sum, band, 45);
    scene.y.highest += 10; // Room for the handles.
    // Smoothing would fill the null.
    scene.curves.push_back({QObject::tr("One reversed"),
                            pointsOf(mapped(curves.reversedSum, gainToDb), curves.band), mutedColour});
    for (const CrossoverCurves::Driver& driver : curves.drivers)
        scene.curves.push_back({driverTitle(system.outputs[driver.place]),
                                pointsOf(smoothedLevelsDb(driver.sound), driver.band),
                                seriesColour(driver.place), 2});
    scene.curves.push_back(sum);
    for (const CrossoverCurves::Driver& driver : curves.drivers)
        scene.curves.push_back(
            {QObject::tr("Targets"), pointsOf(driver.targetDb, curves.band), {}, 1, Qt::DashLine});
    return scene;
}

PlotScene crossoverPhaseScene(const System& system, const CrossoverCurves& curves)
{
    constexpr double mattersDb = 30;
    PlotScene scene{frequencyAxisOver(crossoverShownBand(curves)),
                    {QObject::tr("Phase (degrees)"), QStringLiteral("°"), -190, 190}};
    for (const CrossoverCurves::Driver& driver : curves.drivers) {
        QPolygonF points;
        for (std::size_t i = 0; i < driver.sound.size(); ++i) {
            if (driver.band.contains(curves.frequenciesHz[i]) &&
                driver.targetDb[i] > curves.sumTargetDb[i] - mattersDb)
                points << QPointF(curves.frequenciesHz[i], 180 / pi * std::arg(driver.sound[i]));
        }
        scene.curves.push_back(
            {driverTitle(system.outputs[driver.place]), wrappedPoints(points), seriesColour(driver.place)});
    }
    return scene;
}

PlotScene crossoverStepScene(const System& system, const CrossoverCurves& curves)
{
    const double periodMs = 1000 / curves.crossovers.front().frequencyHz.lowest;
    const double spanMs = std::clamp(std::ceil(2.5 * periodMs), 2.0, 30.0);
    PlotScene scene{{QObject::tr("Time (ms)"), QStringLiteral("ms"), -spanMs / 3, spanMs},
                    {QObject::tr("Step (% of the peak)"), QStringLiteral("%"), -105, 105}};
    const auto add = [&](const QString& name, std::span<const Complex> sound, const QColor& colour,
                         double widthPixels) {
        ImpulseResponse response = impulseResponseOf(curves, sound);
        std::partial_sum(response.samples.begin(), response.samples.end(), response.samples.begin());
        // Where a measurement ends in the bass, its step seems to begin long before the sound.
        const double restingValue =
            response.samples[toFrames(curvesLeadSeconds - spanMs / 3000, response.sampleRateHz)];
        QPolygonF points;
        for (std::size_t n = 0; n < response.samples.size(); ++n) {
            const double timeMs = 1000 * (static_cast<double>(n) / response.sampleRateHz - curvesLeadSeconds);
            if (std::abs(timeMs) <= 2 * spanMs)
                points << QPointF(timeMs, response.samples[n] - restingValue);
        }
        scene.curves.push_back({name, points, colour, widthPixels});
    };
    for (const CrossoverCurves::Driver& driver : curves.drivers)
        add(driverTitle(system.outputs[driver.place]), driver.sound, seriesColour(driver.place), 1);
    add(QObject::tr("Sum"), curves.sum, {}, 2);
    double peak = 1e-300;
    for (const PlotCurve& curve : scene.curves) {
        const QRectF extent = curve.points.boundingRect();
        peak = std::max({peak, extent.bottom(), -extent.top()});
    }
    for (PlotCurve& curve : scene.curves) {
        for (QPointF& point : curve.points)
            point.ry() *= 100 / peak;
    }
    return scene;
}

PlotScene togetherScene(const System& system, const SeatSounds& sounds, const TogetherMatch& match)
{
    const Band band =
        Band{match.band.lowHz / 2, 2 * match.band.highHz}.within(match.measured).within({20, 20'000});
    const auto pointsOf = [&](std::span<const double> levelsDb) {
        return curvePoints(sounds.frequenciesHz, levelsDb, band);
    };
    const PlotCurve measured{QObject::tr("Measured together"), pointsOf(match.measuredDb), {}, 2.5};
    PlotScene scene = levelsAround(measured, band, 30);
    for (const OutputId id : match.outputs) {
        const std::size_t place = system.placeOf(id);
        scene.curves.push_back({driverTitle(system.outputs[place]),
                                pointsOf(smoothedLevelsDb(sounds.byOutput[place].front())),
                                seriesColour(place), 1});
    }
    scene.curves.push_back(measured);
    scene.curves.push_back(
        {QObject::tr("Their sum, with the offset"), pointsOf(match.matchedDb), seriesColour(4), 2});
    scene.bands = {{1e-3, match.band.lowHz}, {match.band.highHz, 1e6}};
    return scene;
}

PlotScene nearFieldScene(const NearFieldMerge& merge)
{
    const auto& spectrum = std::get<Spectrum>(merge.merged.data);
    const Band band = spectrum.range().within({15, 20'000});
    const Band nearBand{band.lowHz, 2 * merge.splice.highHz};
    const PlotCurve merged{
        QObject::tr("Merged"), curvePoints(spectrum.frequenciesHz, spectrum.levelsDb(), band), {}, 2.5};
    PlotScene scene = levelsAround(merged, band, 45);
    scene.curves = {
        merged,
        {QObject::tr("Far field"),
         curvePoints(spectrum.frequenciesHz, merge.farDb, {merge.farFromHz, band.highHz}), seriesColour(0)},
        {QObject::tr("Cone"), curvePoints(spectrum.frequenciesHz, merge.coneDb, nearBand), seriesColour(1)}};
    if (!merge.portDb.empty())
        scene.curves.push_back({QObject::tr("Port"),
                                curvePoints(spectrum.frequenciesHz, merge.portDb, nearBand),
                                seriesColour(2)});
    scene.bands = {{merge.splice.lowHz, merge.splice.highHz}};
    return scene;
}

} // namespace polewright
