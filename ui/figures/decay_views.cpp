#include "ui/figures/decay_views.h"

#include "core/acoustics/level_spread.h"
#include "core/acoustics/time_frequency.h"
#include "core/io/reports/acoustics_report.h"
#include "core/signal/curve.h"
#include "ui/figures/curve_views.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/text.h"

#include <QObject>

namespace polewright {
namespace {

constexpr double shownDecayDb = 40;

void markOwnGates(Inspection& inspection, InspectRequest request)
{
    if (!request.gatesEveryView)
        request.analysis.gate = {};
    markGates(inspection, request);
}

/// When each frequency has fallen by so much for good, or else the map's last time.
QPolygonF decayedPoints(const TimeFrequencyMap& map, double byDb)
{
    QPolygonF points;
    for (std::size_t k = 0; k < map.frequenciesHz.size(); ++k) {
        const auto levelsDb = mapped(map.levelsDb, [k](const std::vector<double>& row) { return row[k]; });
        const double edgeDb = std::ranges::max(levelsDb) - byDb;
        std::size_t last = levelsDb.size() - 1;
        while (levelsDb[last] < edgeDb)
            --last;
        points << QPointF(map.frequenciesHz[k], map.timesMs[last]);
    }
    return points;
}

/// With the frequency axis, and the level that the rest hangs from.
Inspection inspectionAround(const TimeFrequencyMap& map, const InspectRequest& request)
{
    Inspection inspection{.scene = {emptyLevelScene().x},
                          .topDb = request.topDb.value_or(5 * std::ceil(map.highestDb() / 5))};
    inspection.scene.x.lowest = map.frequenciesHz.front();
    inspection.scene.x.highest = map.frequenciesHz.back();
    markOwnGates(inspection, request);
    return inspection;
}

QString levelUnitOf(const InspectRequest& request)
{
    return request.positions.front()->take.splOffsetDb ? QStringLiteral("dB SPL") : QStringLiteral("dB");
}

} // namespace

Inspection waterfallView(const InspectRequest& request)
{
    constexpr double depthDb = 24; // Each slice stands lower than the one behind it, at its true frequencies.
    TimeFrequencyMap map;
    request.forEach([&](const Measurement& position, std::size_t /*index*/) {
        map = waterfallOf(position, request.spanMs,
                          request.analysis.smoothing.value_or(Stepwise::constant(48)), request.cancellation);
    });
    Inspection inspection = inspectionAround(map, request);
    PlotScene& scene = inspection.scene;
    const double topDb = inspection.topDb.value_or(0);
    const double floorDb = topDb - shownDecayDb;
    const QString unit = levelUnitOf(request);
    scene.y = {QObject::tr("Level (%1)").arg(unit), unit, floorDb - depthDb - 1, topDb, false, floorDb};
    const PlotColourScale scale{QStringLiteral("ms"), 0, request.spanMs};
    scene.colourScale = scale;
    for (std::size_t i = 0; i < map.timesMs.size(); ++i) {
        const std::vector<double> levelsDb =
            mapped(map.levelsDb[i], [=](double levelDb) { return std::max(levelDb, floorDb); });
        const QColor colour = scale.colourOf(map.timesMs[i]);
        scene.areas.push_back({QStringLiteral("t = %1 ms").arg(map.timesMs[i]),
                               curvePoints(map.frequenciesHz, levelsDb, {0, 1e6}),
                               QPolygonF{QPointF(scene.x.lowest, floorDb), QPointF(scene.x.highest, floorDb)},
                               colour, 3 * i < map.timesMs.size() ? colour.lighter(210) : colour.darker(170),
                               -depthDb * map.timesMs[i] / request.spanMs});
    }
    const std::size_t middle = map.timesMs.size() / 2;
    for (const std::size_t slice : {std::size_t{0}, middle})
        inspection.outlines.push_back(curvePoints(map.frequenciesHz, map.levelsDb[slice], {0, 1e6}));
    inspection.outlineNote =
        QObject::tr("the first slice, and fainter that after %1 ms").arg(map.timesMs[middle]);
    return inspection;
}

Inspection spectrogramView(const InspectRequest& request)
{
    TimeFrequencyMap map;
    request.forEach([&](const Measurement& position, std::size_t /*index*/) {
        map = spectrogramOf(position, request.spanMs, request.cancellation);
    });
    Inspection inspection = inspectionAround(map, request);
    PlotScene& scene = inspection.scene;
    const double topDb = inspection.topDb.value_or(0);
    scene.y = {QObject::tr("Time (ms)"), QStringLiteral("ms"), map.timesMs.front(), map.timesMs.back()};
    scene.heatMap = {map.frequenciesHz, map.timesMs, map.levelsDb};
    scene.colourScale = {levelUnitOf(request), topDb - 50, topDb};
    inspection.outlines = {decayedPoints(map, 20)};
    inspection.outlineNote = QObject::tr("the time to fall by 20 dB");
    return inspection;
}

Inspection reverberationView(const InspectRequest& request)
{
    std::vector<std::vector<RoomFigures>> positions;
    request.forEach([&](const Measurement& position, std::size_t /*index*/) {
        positions.push_back(roomFigures(position, request.bandWidth, request.cancellation));
    });
    const std::vector<RoomFigures> bands = meanOverPositions(positions);
    PlotScene scene{emptyLevelScene().x, {QObject::tr("RT60 (s)"), QStringLiteral("s"), 0, 0.5}};
    for (const auto& [name, value] :
         {std::pair("EDT", &RoomFigures::edtSeconds), std::pair("T20", &RoomFigures::t20Seconds),
          std::pair("T30", &RoomFigures::t30Seconds)}) {
        PlotCurve curve{name, {}, seriesColour(2 - scene.curves.size()), 1.8};
        for (const RoomFigures& band : bands) {
            curve.points << QPointF(band.centreHz, (band.*value).value_or(qQNaN()));
            scene.y.highest = std::max(scene.y.highest, 1.15 * (band.*value).value_or(0));
        }
        scene.curves.push_back(curve);
        scene.markers.push_back({{name, curve.points, curve.colour}, true});
    }
    QStringList sentences{textOf(withheldRemark())};
    if (positions.size() > 1)
        sentences << QObject::tr("These are means over the positions.");
    return {.scene = scene,
            .table = roomFigureRows(bands),
            .remark = sentences.join(' '),
            .outlines = {scene.curves.at(1).points},
            .outlineNote = scene.curves.at(1).name};
}

Inspection modesView(const InspectRequest& request)
{
    std::vector<std::vector<RoomMode>> positions;
    std::vector<Measurement> responses;
    request.forEach([&](const Measurement& position, std::size_t /*index*/) {
        positions.push_back(roomModes(position, request.cancellation));
        responses.push_back(
            asFrequencyResponse(position, {.gate = {2000}, .smoothing = Stepwise::constant(48)}));
    });
    const std::vector<RoomMode> modes = mergedModes(positions);
    PlotScene scene = levelScene(responses);
    scene.areas.clear();
    scene.note = smoothingText(Stepwise::constant(48));
    scene.y = levelAxesFor(scene.curves, {25, 300}, isInDbSpl(responses)).y;
    scene.y.lowest = std::max(scene.y.lowest, scene.y.highest - 45);
    scene.x.lowest = 15;
    scene.x.highest = 300;
    for (const RoomMode& mode : modes)
        scene.curves.push_back(
            {QObject::tr("Modes"),
             QPolygonF{QPointF(mode.frequencyHz, scene.y.lowest), QPointF(mode.frequencyHz, scene.y.highest)},
             seriesColour(6), 1, Qt::DashLine});
    return {scene, roomModeRows(modes),
            modes.empty()
                ? QObject::tr("No resonance stands out between 15 and 250 Hz.")
                : QObject::tr("The decay is the time to fall by 60 dB. The level is that of the mode "
                              "alone, over the octave around it.")};
}

} // namespace polewright
