#include "ui/figures/instrument_scenes.h"

#include "core/lab/tools.h"
#include "core/signal/curve.h"
#include "ui/figures/response_scenes.h"

namespace polewright {
namespace {

PlotAxis phaseAxis()
{
    return {QObject::tr("Phase (degrees)"), QStringLiteral("°"), -190, 190};
}

QPolygonF phasePointsOf(const Spectrum& spectrum)
{
    return curvePoints(spectrum.frequenciesHz,
                       mapped(spectrum.values, [](Complex value) { return std::arg(value) * 180 / pi; }),
                       {0, 1e7});
}

Inspection impedanceView(const InspectRequest& request, bool isPhase)
{
    PlotScene scene{emptyLevelScene().x, {QObject::tr("Impedance (Ω)"), QStringLiteral("Ω"), 0, 1}};
    if (isPhase)
        scene.y = {phaseAxis().title, phaseAxis().unit, -95, 95};
    request.forEach([&](const Measurement& impedance, std::size_t index) {
        const auto& ohms = std::get<Spectrum>(impedance.data);
        if (isPhase && !ohms.hasPhase)
            throw Error("%1 is a frequency response without phase. Only its minimum phase is known.",
                        impedance.name);
        const std::vector<double> magnitudes =
            mapped(ohms.values, [](Complex value) { return std::abs(value); });
        scene.curves.push_back(positionCurve(
            impedance.name, index, request.positions.size(),
            isPhase ? phasePointsOf(ohms) : curvePoints(ohms.frequenciesHz, magnitudes, {0, 1e7})));
        scene.curves.back().widthPixels = 1.5;
        scene.x.lowest = std::clamp(ohms.range().lowHz, 10.0, scene.x.lowest);
        scene.y.highest = isPhase ? scene.y.highest : std::max(scene.y.highest, 1.1 * peakValue(magnitudes));
    });
    return {scene};
}

// clang-format off
constexpr std::array impedanceViewTable{
    InspectView{"impedance", "Impedance", "Impedance",
        "The peak is the driver's resonance, and the rise its coil. A vented box has two peaks.",
        [](const InspectRequest& request) { return impedanceView(request, false); }, view_trait::impedance},
    InspectView{"impedance-phase", "Impedance", "Phase of the impedance",
        "Where it is far from 0 and the impedance is low, an amplifier works hardest.",
        [](const InspectRequest& request) { return impedanceView(request, true); }, view_trait::impedance}};
// clang-format on

/// With gaps where the coherence is too low.
QPolygonF blanked(QPolygonF points, const LiveView& view, const LiveSettings& settings)
{
    for (qsizetype i = 0; i < points.size(); ++i) {
        if (view.transfer.coherences.at(i) < settings.leastCoherence)
            points[i].setY(qQNaN());
    }
    return points;
}

PlotScene sceneByLevel(std::span<const LevelSeriesStep> steps, LevelCurve LevelSeriesStep::* part, PlotAxis y)
{
    PlotScene scene{emptyLevelScene().x, std::move(y)};
    const PlotColourScale scale{{}, -0.5, static_cast<double>(steps.size())};
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const LevelCurve& curve = steps[i].*part;
        if (!curve.values.empty())
            scene.curves.push_back({QString::fromStdString(steps[i].measurement.name),
                                    curvePoints(curve.frequenciesHz, curve.values, {0, 1e7}),
                                    scale.colourOf(static_cast<double>(i))});
    }
    return scene;
}

} // namespace

std::span<const InspectView> impedanceViews()
{
    return impedanceViewTable;
}

PlotScene liveLevelScene(const LiveView& view, const LiveSettings& settings,
                         std::optional<double> splOffsetDb)
{
    constexpr double spanDb = 50;
    constexpr double laneDb = 12;
    const auto levelsOf = [&](const Spectrum& own) {
        return blanked(
            curvePoints(own.frequenciesHz, own.levelsDb(), {0, 1e7}).translated(0, splOffsetDb.value_or(0)),
            view, settings);
    };
    std::vector<PlotCurve> curves{{QObject::tr("Level"), levelsOf(view.transfer.response), seriesColour(0)}};
    // The axis moves in large steps and by a robust figure, so that it mostly stands still.
    std::vector<double> levelsDb;
    for (const QPointF point : curves.front().points) {
        if (std::isfinite(point.y()))
            levelsDb.push_back(point.y());
    }
    std::ranges::sort(levelsDb);
    const double topDb = levelsDb.empty() ? splOffsetDb.value_or(0)
                                          : 10 * std::ceil(levelsDb[levelsDb.size() * 9 / 10] / 10 + 0.7);
    PlotScene scene = levelAxesFor({}, {24, 20'000}, splOffsetDb.has_value());
    const double laneTopDb = topDb - spanDb - 2;
    scene.y = {scene.y.title,
               scene.y.unit,
               laneTopDb - laneDb - 0.5,
               topDb,
               false,
               topDb - spanDb + 1,
               {{laneTopDb, QStringLiteral("1")},
                {laneTopDb - laneDb / 2, QStringLiteral("0.5")},
                {laneTopDb - laneDb, QStringLiteral("0")}}};
    for (std::size_t k = 0; k < view.adapted.size(); ++k)
        curves.push_back({view.adapted.size() == 1 ? QObject::tr("Adaptive Kautz filter")
                                                   : textOf(Message(adaptiveStructures()[k].title)),
                          levelsOf(view.adapted[k]), seriesColour(k == 0 ? 1 : k + 2)});
    for (PlotCurve& curve : curves) {
        for (QPointF& point : curve.points)
            point.setY(point.y() > topDb - spanDb ? point.y() : qQNaN());
    }
    curves.push_back({QObject::tr("Coherence"),
                      curvePoints(view.transfer.response.frequenciesHz,
                                  mapped(view.transfer.coherences,
                                         [=](double share) { return laneTopDb - laneDb * (1 - share); }),
                                  {0, 1e7}),
                      seriesColour(2), 1});
    scene.curves = std::move(curves);
    scene.note = smoothingText(Stepwise::constant(settings.fraction));
    return scene;
}

PlotScene livePhaseScene(const LiveView& view, const LiveSettings& settings)
{
    return {
        emptyLevelScene().x,
        phaseAxis(),
        {{QObject::tr("Phase"), wrappedPoints(blanked(phasePointsOf(view.transfer.response), view, settings)),
          seriesColour(0), 1}}};
}

PlotScene compressionScene(std::span<const LevelSeriesStep> steps)
{
    PlotScene scene = sceneByLevel(steps, &LevelSeriesStep::compressionDb,
                                   {QObject::tr("Compression (dB)"), QStringLiteral("dB"), -0.5, 1.5});
    for (const LevelSeriesStep& step : steps)
        scene.y.highest =
            std::max(scene.y.highest, 1.2 * step.compressionDb.worst.value_or(LevelCurve::Point()).value);
    scene.note = smoothingText(Stepwise::constant(3));
    return scene;
}

PlotScene distortionByLevelScene(std::span<const LevelSeriesStep> steps)
{
    PlotScene scene = sceneByLevel(steps, &LevelSeriesStep::thdPercent,
                                   {QObject::tr("THD (%)"), QStringLiteral("%"), 0.01, 100, true});
    scene.note = QObject::tr("what falls as the level rises is noise");
    return scene;
}

} // namespace polewright
