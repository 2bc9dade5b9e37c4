#include "ui/figures/overlay.h"

#include "core/base/text.h"
#include "core/signal/curve.h"
#include "ui/figures/instrument_scenes.h"
#include "ui/figures/response_scenes.h"

#include <QSet>

namespace polewright {
namespace {

Measurement targetOf(const OverlayCurve& curve, const OverlayDesign& design, const Cancellation& cancellation)
{
    const auto prepared =
        design.designer.prepared(design.system, design.settings, curve.output, cancellation);
    Measurement target{
        curve.name.toStdString(),
        spectrumFromPowers(prepared->grid.frequenciesHz, mapped(prepared->target.levelsDb, dbToPower))};
    target.take.band = prepared->measured.range;
    target.take.splOffsetDb = prepared->measured.isInDbSpl ? std::optional(0.0) : std::nullopt;
    return target;
}

InspectRequest requestFor(const OverlayCurve& curve, const OverlaySettings& settings,
                          const OverlayDesign& design)
{
    InspectRequest request = settings.request;
    request.positions = {curve.measurement};
    if (curve.key.kind == TraceKey::Kind::Measured)
        return request;
    const std::size_t place = design.system.placeOf(curve.output);
    if (place == design.system.outputs.size())
        throw Error("Only the current one of several headphones is designed. Choose it in the list first.");
    if (curve.key.kind == TraceKey::Kind::Target) {
        request.positions = {
            std::make_shared<const Measurement>(targetOf(curve, design, request.cancellation))};
        request.analysis.smoothing.reset();
    } else if (settings.view->group == std::string_view("Quality")) {
        throw Error("A prediction has no noise and no distortion of its own.");
    } else {
        request.through = design.designer
                              .design(design.system, design.settings, SystemDesigner::Seats::AsKnown,
                                      {request.cancellation})
                              .filter[place];
    }
    return request;
}

/// The usual distance of a curve below another, where both are within 20 dB of their tops.
double levelGapDb(const QPolygonF& upper, const QPolygonF& lower)
{
    const double upperTopDb = upper.boundingRect().bottom();
    const double lowerTopDb = lower.boundingRect().bottom();
    std::vector<double> gapsDb;
    for (const double frequencyHz : logGridHz({20, 16'000}, 12)) {
        const double upperDb = valueAt(upper, frequencyHz).value_or(-INFINITY);
        const double lowerDb = valueAt(lower, frequencyHz).value_or(-INFINITY);
        if (upperDb > upperTopDb - 20 && lowerDb > lowerTopDb - 20)
            gapsDb.push_back(upperDb - lowerDb);
    }
    return gapsDb.empty() ? upperTopDb - lowerTopDb : median(gapsDb);
}

/// With a delay put back that the view has taken out.
QPolygonF withDelay(QPolygonF points, double delayMs, const OverlayPart& part, const InspectView& view)
{
    if (delayMs == 0)
        return points;
    if (!part.x.isLogarithmic)
        return points.translated(delayMs, 0);
    if (part.y.unit == QLatin1String("ms"))
        return points.translated(0, delayMs);
    points.removeIf([](QPointF point) { return !std::isfinite(point.y()); });
    for (QPointF& point : points)
        point.ry() -= 0.36 * point.x() * delayMs;
    return view.name == std::string_view("phase") ? wrappedPoints(points) : points;
}

bool isLevel(const PlotAxis& axis)
{
    return axis.unit.startsWith(QLatin1String("dB"));
}

QString signedDb(double levelDb)
{
    return (levelDb > 0 ? "+" : "") + QString::number(levelDb, 'f', 1).replace('-', QChar(0x2212)) + " dB";
}

/// Around all parts. One that is not calibrated takes the SPL off the axis.
void spanAxes(PlotScene& scene, std::span<const OverlayPart* const> shown, const InspectView& view)
{
    scene.x = shown.front()->x;
    scene.y = shown.front()->y;
    bool isInDbSpl = true;
    for (const OverlayPart* part : shown) {
        for (const auto& [whole, own] : {std::pair(&scene.x, &part->x), std::pair(&scene.y, &part->y)}) {
            whole->lowest = std::min(whole->lowest, own->lowest);
            whole->highest = std::max(whole->highest, own->highest);
        }
        isInDbSpl = isInDbSpl && part->y.unit == QLatin1String("dB SPL");
    }
    if (isLevel(scene.y) && scene.x.isLogarithmic) {
        scene.y =
            levelAxesFor(scene.curves, Band{20, 20'000}.within({scene.x.lowest, scene.x.highest}), isInDbSpl)
                .y;
        // Curves that were moved apart must all be seen.
        for (const PlotCurve& curve : scene.curves)
            scene.y.lowest =
                std::min(scene.y.lowest, 5 * std::floor(curve.points.boundingRect().bottom() / 5) - 20);
    } else if (view.name == std::string_view("unwrapped-phase") ||
               view.name == std::string_view("excess-phase")) {
        for (const PlotCurve& curve : scene.curves)
            scene.y.lowest = std::min(scene.y.lowest, valueAt(curve.points, 20'000).value_or(0));
    }
}

/// What all have in common is said once, and the rest beside each name.
QString commonGateText(std::span<const OverlayPart* const> shown, const OverlaySettings& settings)
{
    const QString& first = shown.front()->gateText;
    if (std::ranges::count(shown, first, &OverlayPart::gateText) == std::ssize(shown))
        return first;
    const QString usual = settings.view->gateTextOf({.data = ImpulseResponse()}, settings.request);
    return std::ranges::count(shown, usual, &OverlayPart::gateText) > 0 ? usual : QString();
}

double offsetDbOf(const OverlayCurve& curve, const OverlayPart& part, const OverlayPart& first,
                  const OverlaySettings& settings)
{
    if (!isLevel(part.y))
        return 0;
    const bool matches = settings.matchesLevels && part.x.isLogarithmic;
    return curve.look.offsetDb + (matches ? levelGapDb(first.outlines.front(), part.outlines.front()) : 0);
}

/// @param taken A legend has one entry for each name. The result joins them.
QString legendNameOf(QString name, double offsetDb, const QString& gate, QSet<QString>& taken)
{
    QStringList changes{std::abs(offsetDb) < 0.05 ? QString() : signedDb(offsetDb), gate};
    changes.removeAll(QString());
    if (!changes.isEmpty())
        name += " (" + changes.join(QLatin1String(", ")) + ')';
    while (taken.contains(name))
        name += QChar(0x2032);
    taken << name;
    return name;
}

void addNewBands(PlotScene& scene, std::span<const PlotBand> shaded)
{
    for (const PlotBand band : shaded) {
        if (std::ranges::none_of(scene.bands,
                                 [&](PlotBand own) { return own.from <= band.from && own.to >= band.to; }))
            scene.bands.push_back(band);
    }
}

QString noteOn(std::span<const OverlayPart* const> shown, const OverlaySettings& settings, bool keepsTiming)
{
    QStringList steps{shown.front()->outlineNote};
    if (const auto& smoothing = settings.request.analysis.smoothing;
        smoothing && settings.view->has(view_trait::smoothing))
        steps << smoothingText(*smoothing);
    if (const QString gate = commonGateText(shown, settings); !gate.isEmpty())
        steps << (std::ranges::count(shown, gate, &OverlayPart::gateText) == std::ssize(shown)
                      ? gate
                      : QObject::tr("impulse responses without a gate of their own: %1").arg(gate));
    if (settings.matchesLevels && isLevel(shown.front()->y) && shown.front()->x.isLogarithmic)
        steps << QObject::tr("level-matched");
    if (shown.size() > 1 &&
        std::ranges::any_of(shown, [](const OverlayPart* part) { return part->delayMs != 0; }))
        steps << (keepsTiming ? QObject::tr("timed from the first to arrive")
                              : QObject::tr("each from its own arrival"));
    steps.removeAll(QString());
    return steps.join(QLatin1String("; "));
}

} // namespace

std::vector<OverlayCurve> overlayCurvesOf(const System& system, const Workbench& bench)
{
    std::vector<OverlayCurve> curves;
    const auto add = [&](TraceKey key, const QString& name, const SharedMeasurement& measurement,
                         OutputId output) {
        const auto look = bench.looks.find(key);
        curves.push_back({key, name, look != bench.looks.end() ? look->second : TraceLook{.isShown = false},
                          measurement, output});
    };
    for (const auto& [title, measurement, output] : measurementsIn(system, bench))
        add({TraceKey::Kind::Measured, measurement->id}, QString::fromStdString(title), measurement, output);
    for (const auto& [title, measurement, output] : measurementsIn(system, {}))
        add({TraceKey::Kind::Predicted, measurement->id},
            QObject::tr("%1, predicted").arg(QString::fromStdString(title)), measurement, output);
    for (const Output& output : system.outputs) {
        if (!output.measurements.empty())
            add({TraceKey::Kind::Target, static_cast<std::uint64_t>(output.id)},
                QObject::tr("%1, target").arg(QString::fromStdString(output.name)), nullptr, output.id);
    }
    return curves;
}

QColor colourOf(const TraceLook& look)
{
    return look.colour ? QColor::fromRgb(*look.colour) : seriesColour(look.style);
}

Qt::PenStyle dashesOf(const TraceLook& look)
{
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    static_assert(dashes.size() * seriesColours == traceStyles);
    return dashes.at(look.style / seriesColours);
}

std::span<const InspectView> overlayViews()
{
    static const std::vector<InspectView> all = [] {
        std::vector<InspectView> views(inspectViews().begin(), inspectViews().end());
        std::ranges::copy(impedanceViews(), std::back_inserter(views));
        return views;
    }();
    return all;
}

OverlayPart overlayPartOf(const OverlayCurve& curve, const OverlaySettings& settings,
                          const OverlayDesign& design)
{
    const InspectView& view = *settings.view;
    try {
        if (view.has(view_trait::impedance) != (curve.measurement && curve.measurement->isImpedance))
            throw Error("Impedances and sound have views of their own.");
        const InspectRequest request = requestFor(curve, settings, design);
        const Measurement& own = *request.positions.front();
        Inspection inspection = view.inspect(request);
        const PlotScene& scene = inspection.scene;
        return {scene.x,
                scene.y,
                inspection.outlines.empty() ? std::vector{scene.curves.front().points}
                                            : std::move(inspection.outlines),
                scene.bands,
                inspection.outlineNote,
                view.gateTextOf(own, request),
                inspection.delayMs,
                own.take.timing != TimingReference::None ||
                    (curve.output != 0 && design.system.timing == SystemTiming::Common)};
    } catch (const Error& error) {
        return {.failure = QString::fromUtf8(error.what())};
    } catch (const std::bad_alloc&) {
        return {.failure = QObject::tr("There is too little memory for it.")};
    }
}

Overlay overlayOf(std::span<const OverlayCurve> curves, std::span<const OverlayPart* const> parts,
                  const OverlaySettings& settings)
{
    expects(curves.size() == parts.size());
    Overlay overlay{emptyLevelScene(), std::vector<QPolygonF>(curves.size()),
                    std::vector<double>(curves.size())};
    std::vector<const OverlayPart*> shown;
    std::ranges::copy_if(parts, std::back_inserter(shown),
                         [](const OverlayPart* part) { return part->failure.isEmpty(); });
    if (const auto failed =
            std::ranges::find(parts, false, [](const OverlayPart* part) { return part->failure.isEmpty(); });
        failed != parts.end())
        overlay.remark = QObject::tr("This view leaves out %1 curve(s). %2")
                             .arg(parts.size() - shown.size())
                             .arg((*failed)->failure);
    if (shown.empty())
        return overlay;

    const bool keepsTiming = settings.keepsTiming && std::ranges::all_of(shown, &OverlayPart::isTimed);
    const double firstMs = std::ranges::min(shown, {}, &OverlayPart::delayMs)->delayMs;
    const QString commonGate = commonGateText(shown, settings);
    PlotScene& scene = overlay.scene;
    QSet<QString> names;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const OverlayPart& part = *parts[i];
        if (!part.failure.isEmpty())
            continue;
        const double offsetDb = offsetDbOf(curves[i], part, *shown.front(), settings);
        const QString name = legendNameOf(curves[i].name, offsetDb,
                                          part.gateText == commonGate ? QString() : part.gateText, names);
        overlay.shiftsMs[i] = keepsTiming ? part.delayMs - firstMs : 0;
        for (const QPolygonF& outline : part.outlines) {
            const bool isFirst = &outline == part.outlines.data();
            QColor colour = colourOf(curves[i].look);
            colour.setAlpha(isFirst ? 255 : 110);
            scene.curves.push_back(
                {name, withDelay(outline, overlay.shiftsMs[i], part, *settings.view).translated(0, offsetDb),
                 colour, shown.size() > seriesColours ? 1 : 1.5, dashesOf(curves[i].look),
                 sourceNameOf(curves[i].key)});
            if (isFirst)
                overlay.points[i] = scene.curves.back().points;
        }
        addNewBands(scene, part.bands);
    }
    spanAxes(scene, shown, *settings.view);
    scene.note = noteOn(shown, settings, keepsTiming);
    return overlay;
}

QString sourceNameOf(TraceKey key)
{
    return QString::number(key.id) + '/' + QString::number(static_cast<int>(key.kind));
}

std::optional<double> valueAt(const QPolygonF& points, double x)
{
    const auto above =
        std::partition_point(points.begin(), points.end(), [x](QPointF point) { return point.x() < x; });
    if (above == points.begin() || above == points.end())
        return std::nullopt;
    const QPointF below = above[-1];
    const double value = std::lerp(below.y(), above->y(), (x - below.x()) / (above->x() - below.x()));
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

CursorReading readingAt(const QPolygonF& points, double firstX, double secondX)
{
    const std::optional<double> first = valueAt(points, firstX);
    const std::optional<double> second = valueAt(points, secondX);
    return {first, second, first && second ? std::optional(*second - *first) : std::nullopt};
}

std::vector<std::string> textsOf(const CursorReading& reading)
{
    return mapped(reading, [](std::optional<double> value) { return value ? formatFixed(*value, 2) : "-"; });
}

} // namespace polewright
