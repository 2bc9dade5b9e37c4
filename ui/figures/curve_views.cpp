#include "ui/figures/curve_views.h"

#include "core/acoustics/level_spread.h"
#include "core/acoustics/phase_curves.h"
#include "core/signal/curve.h"
#include "ui/figures/response_scenes.h"

#include <QObject>

#include <array>

namespace polewright {
namespace {

/// An axis around the values above a frequency, without the share of them that is most extreme at each end.
PlotAxis axisAround(PlotAxis axis, const PlotScene& scene, double fromHz, double outlierShare,
                    double leastSpan)
{
    std::vector<double> values{0};
    for (const PlotCurve& curve : scene.curves) {
        for (const QPointF point : curve.points) {
            if (point.x() >= fromHz && point.x() <= 20'000)
                values.push_back(point.y());
        }
    }
    std::ranges::sort(values);
    const auto skipped = static_cast<std::size_t>(outlierShare * static_cast<double>(values.size()));
    const double lowest = std::min(values[skipped], 0.0);
    const double highest = std::max(values[values.size() - 1 - skipped], 0.0);
    const double margin = std::max((highest - lowest) / 10, (leastSpan - highest + lowest) / 2);
    axis.lowest = lowest - margin;
    axis.highest = highest + margin;
    return axis;
}

QPolygonF phasePoints(const PhaseCurves& curves, PhaseKind kind)
{
    const std::array values{&curves.measuredDeg, &curves.measuredDeg, &curves.minimumDeg, &curves.excessDeg,
                            &curves.groupDelayMs};
    const QPolygonF points =
        curvePoints(curves.frequenciesHz, *values.at(static_cast<std::size_t>(kind)), {0, 1e6});
    return kind == PhaseKind::Wrapped ? wrappedPoints(points) : points;
}

} // namespace

void markGates(Inspection& inspection, const InspectRequest& request)
{
    std::optional<double> windowMs;
    bool endsFirst = false;
    for (const auto& position : request.positions) {
        const Signal* response = position->impulseResponse();
        const std::optional<double> gateMs =
            gateMsOf({position.get(), 1}, response != nullptr ? request.analysis : AnalysisSettings());
        if (!gateMs)
            continue;
        // A window cannot see more than there is.
        const double lengthMs =
            response != nullptr
                ? std::round(1000 *
                             static_cast<double>(response->samples.size() - peakFrame(response->samples)) /
                             response->sampleRateHz)
                : *gateMs;
        if (const double ownMs = std::clamp(lengthMs, std::min(*gateMs, 1.0), *gateMs);
            ownMs < windowMs.value_or(1e9)) {
            windowMs = ownMs;
            endsFirst = ownMs < *gateMs;
        }
    }
    if (!windowMs ||
        (*windowMs > 100 && std::ranges::none_of(request.positions, &Measurement::impulseResponse)))
        return;
    inspection.scene.bands.push_back({1e-3, lowestValidHz(*windowMs)});
    inspection.remark.prepend((endsFirst ? QObject::tr("It ends after %1 ms, and so is valid from %2 Hz up.")
                                         : QObject::tr("Gated at %1 ms, and so valid from %2 Hz up."))
                                  .arg(*windowMs)
                                  .arg(roundedToDigits(lowestValidHz(*windowMs), 3)) +
                              ' ');
}

Inspection levelView(const InspectRequest& request)
{
    std::vector<Measurement> responses;
    request.forEach([&](const Measurement& position, std::size_t /*index*/) {
        responses.push_back(asFrequencyResponse(position, request.analysis));
    });
    Inspection inspection{levelScene(responses)};
    if (responses.size() > 1)
        inspection.scene.note = QObject::tr("the average is level-matched");
    if (!request.analysis.smoothing)
        inspection.scene.curves.back().widthPixels = 1;
    const auto topsDb = mapped(responses, [](const Measurement& measurement) {
        return std::ranges::max(std::get<Spectrum>(measurement.data).levelsDb());
    });
    if (const auto [lowestDb, highestDb] = std::ranges::minmax(topsDb); highestDb - lowestDb > 20)
        inspection.remark =
            QObject::tr("These lie up to %1 dB apart. Check that they are of one loudspeaker.")
                .arg(highestDb - lowestDb, 0, 'f', 0);
    markGates(inspection, request);
    return inspection;
}

Inspection phaseView(const InspectRequest& request, PhaseKind kind)
{
    Inspection inspection;
    PlotScene& scene = inspection.scene;
    double highestHz = 40;
    request.forEach([&](const Measurement& position, std::size_t index) {
        const PhaseCurves curves = phaseCurvesOf(position, request.analysis);
        if (curves.measuredDeg.empty() && kind != PhaseKind::Minimum)
            throw Error("%1 is a frequency response without phase. Only its minimum phase is known.",
                        position.name);
        scene.curves.push_back(
            positionCurve(position.name, index, request.positions.size(), phasePoints(curves, kind)));
        if (index == 0 && kind != PhaseKind::Minimum)
            inspection.delayMs = curves.delayMs;
        highestHz = std::max(highestHz, curves.frequenciesHz.back());
        if (request.positions.size() == 1 && kind != PhaseKind::Minimum)
            inspection.remark = QObject::tr("A delay of %1 ms is taken out.").arg(curves.delayMs, 0, 'f', 3);
    });
    scene.x = levelAxesFor({}, {20, std::min(highestHz, 20'000.0)}, false).x;
    const PlotAxis degrees{QObject::tr("Phase (degrees)"), QStringLiteral("°"), -190, 190};
    if (kind == PhaseKind::GroupDelay)
        scene.y = axisAround({QObject::tr("Group delay (ms)"), QStringLiteral("ms")}, scene, 25, 0.02, 2);
    else
        scene.y = kind == PhaseKind::Wrapped ? degrees : axisAround(degrees, scene, 20, 0, 180);
    markGates(inspection, request);
    return inspection;
}

Inspection timeView(const InspectRequest& request, TimeCurveKind kind)
{
    const bool isEnergy = kind == TimeCurveKind::EnergyTime;
    PlotScene scene{
        .y = isEnergy ? PlotAxis{QObject::tr("Level (dB below the peak)"), QStringLiteral("dB"), -70, 3}
                      : PlotAxis{QObject::tr("Amplitude (% of the peak)"), QStringLiteral("%"), -105, 105}};
    double spanMs = isEnergy ? 100 : 40;
    double delayMs = 0;
    request.forEach([&](const Measurement& position, std::size_t index) {
        const TimeCurve curve = timeCurveOf(position, kind);
        scene.curves.push_back(positionCurve(position.name, index, request.positions.size(),
                                             curvePoints(curve.timesMs, curve.values, {-1e9, 1e9})));
        delayMs = index == 0 ? curve.onsetMs : delayMs;
        // A subwoofer takes its time.
        if (kind != TimeCurveKind::Step) {
            const std::size_t peak = isEnergy ? std::ranges::max_element(curve.values) - curve.values.begin()
                                              : peakFrame(curve.values);
            spanMs = std::max(spanMs, std::min(8 * curve.timesMs[peak], 500.0));
        }
    });
    scene.x = {QObject::tr("Time after the arrival (ms)"), QStringLiteral("ms"), -spanMs / 10, spanMs};
    return {.scene = scene, .delayMs = delayMs};
}

PlotScene alignmentScene(const SubwooferAlignment& alignment)
{
    const Band band{15, std::min(6 * alignment.crossoverHz, 1000.0)};
    const auto pointsOf = [&](std::span<const double> levelsDb) {
        return curvePoints(alignment.frequenciesHz, levelsDb, {0, 1e6});
    };
    const std::vector<PlotCurve> curves{
        {QObject::tr("Mains"), pointsOf(alignment.mainsDb), seriesColour(2), 1},
        {QObject::tr("Subwoofer"), pointsOf(alignment.subwooferDb), seriesColour(4), 1},
        {QObject::tr("Sum as it is"), pointsOf(alignment.sumBeforeDb), mutedColour, 1.5, Qt::DashLine},
        {QObject::tr("Predicted sum"), pointsOf(alignment.sumAfterDb), seriesColour(0), 2.4}};
    PlotScene scene = levelAxesFor(curves, band, false);
    scene.x.lowest = band.lowHz;
    scene.x.highest = band.highHz;
    scene.y.lowest = std::max(scene.y.lowest, scene.y.highest - 45);
    scene.curves = curves;
    scene.bands = {{1e-3, alignment.crossoverHz / 2}, {2 * alignment.crossoverHz, 1e6}};
    return scene;
}

} // namespace polewright
