#include "ui/figures/design_scenes.h"

#include "ui/figures/response_scenes.h"

#include <QObject>

#include <array>

namespace polewright {
namespace {

PlotCurve beforeCurve(const QPolygonF& points)
{
    return {QObject::tr("Before"), points, mutedColour, 1.3};
}

PlotCurve targetCurve(const QPolygonF& points)
{
    return {QObject::tr("Target"), points, {}, 1, Qt::DashLine};
}

PlotCurve afterCurve(const PreparedResponse& prepared, const Equalizer& equalizer, const QString& name)
{
    return {name,
            curvePoints(prepared.grid.frequenciesHz, equalizedDb(prepared, equalizer.filter),
                        prepared.measured.range),
            methodColour(*equalizer.method), 2};
}

PlotCurve storedCurve(const PreparedResponse& prepared, const Equalizer& equalizer, const std::string& name,
                      const PlotScene& scene)
{
    PlotCurve curve = afterCurve(prepared, equalizer, QString::fromStdString(name));
    curve.widthPixels = 1.3;
    curve.style = std::array{Qt::DotLine, Qt::DashDotLine, Qt::SolidLine}[scene.curves.size() % 3];
    return curve;
}

/// Poles beyond the axis stand at its end, so that every one is seen.
PlotMarkers poleCrosses(const Equalizer& equalizer, const PlotScene& scene, double heightShare)
{
    PlotMarkers crosses{{QObject::tr("Poles"), {}, methodColour(*equalizer.method), 1.3}};
    for (const double frequencyHz : equalizer.filter.poleFrequenciesHz())
        crosses.points << QPointF(scene.x.valueAt(std::clamp(scene.x.shareOf(frequencyHz), 0.01, 0.99)),
                                  scene.y.valueAt(heightShare));
    return crosses;
}

} // namespace

QColor methodColour(const Method& method)
{
    if (method.origin == MethodOrigin::Imported)
        return {140, 90, 40};
    // The default method gets the first colour.
    const auto index = static_cast<std::size_t>(&method - methods().data());
    const auto first = static_cast<std::size_t>(&methodNamed(DesignSettings().method) - methods().data());
    return seriesColour((index + methods().size() - first) % methods().size());
}

QString markedTitle(const Method& method)
{
    const QString title = QObject::tr(method.title);
    return method.origin == MethodOrigin::Thesis ? title : QObject::tr("%1 (ours)").arg(title);
}

QString titleOf(const MethodOutcome& outcome)
{
    return outcome.method->origin == MethodOrigin::Imported ? QString::fromStdString(outcome.storedName)
                                                            : markedTitle(*outcome.method);
}

PlotScene targetScene(const PreparedResponse& prepared)
{
    const std::vector curves{beforeCurve(curvePoints(prepared.grid.frequenciesHz, prepared.measured.levelsDb,
                                                     prepared.measured.range)),
                             targetCurve(curvePoints(prepared.grid.frequenciesHz, prepared.target.levelsDb,
                                                     {0, prepared.grid.sampleRateHz}))};
    PlotScene scene = levelAxesFor(curves, prepared.grid.band, prepared.measured.isInDbSpl);
    scene.curves = curves;
    scene.bands = {{prepared.grid.frequenciesHz.front(), prepared.grid.band.lowHz},
                   {prepared.grid.band.highHz, 10 * prepared.grid.sampleRateHz}};
    return scene;
}

PlotScene equalizerScene(const PreparedResponse& prepared, const Equalizer& equalizer,
                         std::span<const MethodOutcome> storedEqualizers)
{
    PlotScene scene = targetScene(prepared);
    for (const MethodOutcome& stored : storedEqualizers) {
        if (stored.equalizer)
            scene.curves.insert(scene.curves.end() - 1,
                                storedCurve(prepared, *stored.equalizer, stored.storedName, scene));
    }
    scene.curves.insert(scene.curves.end() - 1, afterCurve(prepared, equalizer, QObject::tr("After")));
    scene.markers.push_back(poleCrosses(equalizer, scene, 0.05));
    return scene;
}

PlotScene overlayScene(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes)
{
    constexpr double rowShare = 0.028;
    PlotScene scene = targetScene(prepared);
    scene.y.labelledFrom = scene.y.lowest;
    scene.y = scene.y.between(-rowShare * static_cast<double>(methods().size()), 1);
    for (const MethodOutcome& outcome : outcomes) {
        if (!outcome.equalizer)
            continue;
        if (outcome.method->origin == MethodOrigin::Imported) {
            scene.curves.insert(scene.curves.end() - 1,
                                storedCurve(prepared, *outcome.equalizer, outcome.storedName, scene));
            continue;
        }
        PlotCurve curve = afterCurve(prepared, *outcome.equalizer, QObject::tr(outcome.method->title));
        curve.widthPixels = 1.5;
        scene.curves.insert(scene.curves.end() - 1, curve);
        const auto row = static_cast<double>(methods().size() - scene.markers.size());
        scene.markers.push_back(poleCrosses(*outcome.equalizer, scene, rowShare * row));
        scene.markers.back().name = curve.name;
    }
    return scene;
}

PlotScene sweepScene(const SectionSweep& sweep)
{
    PlotScene scene{{QObject::tr("Sections"), {}, 0, sweep.counts.back() + 1.0},
                    {QObject::tr("Mean error (dB)"), QObject::tr("dB"), 0.5, 2, true}};
    for (const SectionSweep::Row& row : sweep.rows) {
        PlotCurve curve{QObject::tr(row.method->title), {}, methodColour(*row.method), 2};
        for (std::size_t i = 0; i < sweep.counts.size(); ++i) {
            if (const std::optional<double>& errorDb = row.errorsDb[i]) {
                curve.points << QPointF(sweep.counts[i], std::max(*errorDb, 0.001));
                scene.y.lowest = std::min(scene.y.lowest, curve.points.back().y() / 1.3);
                scene.y.highest = std::max(scene.y.highest, curve.points.back().y() * 1.3);
            }
        }
        scene.curves.push_back(curve);
    }
    return scene;
}

PlotScene equalizerLegend()
{
    PlotScene legend;
    legend.curves = {beforeCurve({}), {QObject::tr("After"), {}, seriesColour(0), 2}, targetCurve({})};
    legend.markers = {{{QObject::tr("Poles"), {}, seriesColour(0), 1.3}}};
    return legend;
}

QString errorText(const Equalizer& equalizer)
{
    return QObject::tr("%1 dB").arg(equalizer.error.meanAbsoluteDb, 0, 'f', 3);
}

} // namespace polewright
