#include "ui/figures/overlay.h"

#include "app/cli/arguments/design_arguments.h"
#include "app/cli/arguments/input_arguments.h"
#include "app/cli/inspect/scene_output.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/project/project_file.h"
#include "core/io/project/system_file.h"
#include "core/signal/curve.h"
#include "ui/figures/figure_files.h"
#include "ui/figures/instrument_scenes.h"

namespace polewright {
namespace {

/// A project as it is; or files, each as a loudspeaker that is shown.
Project projectToOverlay(const Arguments& arguments)
{
    Arguments::Values files = arguments.values("INPUT");
    Project project;
    if (isProjectPath(pathFromUtf8(files.front())))
        project = readProjectArgument(files.front()).project;
    else if (holdsSystem(files.front()))
        project = readSystemFile(pathFromUtf8(files.front()), readReadOptions(arguments)).project;
    const bool isWhole = holdsSystem(files.front());
    Workbench& bench = project.workbench;
    if (arguments.has("--measurement")) {
        for (auto& entry : bench.looks)
            entry.second.isShown = false;
        for (const std::string& choice : arguments.values("--measurement"))
            bench
                .lookOf({TraceKey::Kind::Measured,
                         chooseMeasurement(project, choice, files.front()).measurement->id})
                .isShown = true;
    } else if (std::ranges::none_of(bench.looks, [](const auto& entry) { return entry.second.isShown; })) {
        for (const ListedMeasurement& listed : measurementsIn(project.system, bench))
            bench.lookOf({TraceKey::Kind::Measured, listed.measurement->id}).isShown = true;
    }
    for (const std::string& file : std::span(files).subspan(isWhole ? 1 : 0)) {
        Measurement measurement = readAnyMeasurement(arguments, file);
        if (isWhole || measurement.isImpedance) {
            bench.add(std::move(measurement));
            continue;
        }
        bench.lookOf({TraceKey::Kind::Measured, measurement.id}).isShown = true;
        project.system.add(outputOf(measurement.name, {measurement}));
    }
    return project;
}

std::vector<OverlayCurve> shownCurves(Project& project, const Arguments& arguments)
{
    Workbench& bench = project.workbench;
    for (const OverlayCurve& curve : overlayCurvesOf(project.system, bench)) {
        if (!curve.look.isShown || curve.key.kind != TraceKey::Kind::Measured || curve.output == 0)
            continue;
        if (arguments.has("--predictions"))
            bench.lookOf({TraceKey::Kind::Predicted, curve.key.id}).isShown = true;
        if (arguments.has("--targets"))
            bench.lookOf({TraceKey::Kind::Target, static_cast<std::uint64_t>(curve.output)}).isShown = true;
    }
    std::vector<OverlayCurve> curves = overlayCurvesOf(project.system, bench);
    std::erase_if(curves, [](const OverlayCurve& curve) { return !curve.look.isShown; });
    if (curves.empty())
        throw Error("%1 holds no measurement that is whole. Give another project.",
                    arguments.values("INPUT").front());
    for (OverlayCurve& curve : curves)
        curve.measurement = curve.measurement ? withGateArguments(curve.measurement, arguments) : nullptr;
    arguments.parse("--offsets", [&](std::string_view text) {
        const std::vector<double> offsetsDb = parseNumberList(text, traceOffsetRangeDb);
        if (offsetsDb.size() != curves.size())
            throw UsageError("\"%1\" does not suit %2 curve(s). Give one offset for each.", excerpt(text),
                             curves.size());
        for (std::size_t i = 0; i < curves.size(); ++i)
            curves[i].look.offsetDb = offsetsDb[i];
    });
    return curves;
}

void printCursors(std::span<const OverlayCurve> curves, const Overlay& overlay, std::span<const double> xs,
                  bool asJson)
{
    const auto at = [&](double x) { return formatNumber(x) + ' ' + overlay.scene.x.unit.toStdString(); };
    std::vector<TextRow> rows{{overlay.scene.y.title.toStdString(), {at(xs[0]), at(xs[1]), "difference"}}};
    Json list = Json::array();
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const CursorReading reading = readingAt(overlay.points[i], xs[0], xs[1]);
        list.push_back({{"name", curves[i].name.toStdString()},
                        {"first", numberOrNull(reading[0])},
                        {"second", numberOrNull(reading[1])},
                        {"difference", numberOrNull(reading[2])}});
        rows.push_back({printable(curves[i].name.toStdString()), textsOf(reading)});
    }
    printResult(asJson ? toText({{"x", std::vector(xs.begin(), xs.end())},
                                 {"y_unit", overlay.scene.y.unit.toStdString()},
                                 {"curves", list}})
                       : alignedText(rows));
}

void runOverlay(const Arguments& arguments)
{
    OverlaySettings settings{.request = readInspectRequest(arguments),
                             .matchesLevels = arguments.has("--match-levels"),
                             .keepsTiming = !arguments.has("--align-arrivals")};
    arguments.parse("--show", [&](std::string_view text) {
        settings.view = &overlayViews()[parseChoice(
            text, mapped(overlayViews(), [](const InspectView& view) { return std::string(view.name); }))];
    });
    std::vector<double> cursors;
    arguments.parse("--cursors", [&](std::string_view text) {
        cursors = parseNumberList(text, {-1e6, 1e6});
        if (cursors.size() != 2)
            throw UsageError("\"%1\" is not two places, such as 100:1000.", excerpt(text));
    });
    if (arguments.has("--plot"))
        requireFigureFormat(arguments.outputPath("--plot"));
    Project project = projectToOverlay(arguments);
    const std::vector<OverlayCurve> curves = shownCurves(project, arguments);
    if (!arguments.has("--show") && std::ranges::all_of(curves, [](const OverlayCurve& own) {
            return own.measurement && own.measurement->isImpedance;
        }))
        settings.view = impedanceViews().data();

    SystemDesigner designer;
    const System system = project.system.inChannelOrder();
    std::vector<OverlayPart> parts(curves.size());
    parallelFor(parts.size(), [&](std::size_t i) {
        parts[i] = overlayPartOf(curves[i], settings, {designer, system, project.settings});
    });
    const Overlay overlay =
        overlayOf(curves, mapped(parts, [](const OverlayPart& part) { return &part; }), settings);
    if (overlay.scene.curves.empty())
        throw Error("%1", parts.front().failure.toStdString());
    if (!overlay.remark.isEmpty())
        printNote(Message("warning: %1", overlay.remark.toStdString()));
    if (cursors.empty()) {
        printScene(settings.view->title, overlay.scene, arguments);
        return;
    }
    if (arguments.has("--plot"))
        savePlotFigure(settings.view->title, overlay.scene, arguments.path("--plot"));
    printCursors(curves, overlay, cursors, arguments.has("--json"));
}

} // namespace

Command overlayCommand()
{
    using Kind = Parameter::Kind;
    return {"overlay", "Lay any measurements, predictions and targets over each other, in any view",
            "left.wav right.wav --match-levels --plot both.png",
            joined({{{"INPUT", "",
                      "Measurements or impedances. A project in the first place brings the curves that it "
                      "shows, or else all",
                      Kind::RequiredList},
                     {"--show", "VIEW",
                      "Smoothed to 1/12 octave unless you say (default level): " + namesOf(overlayViews()),
                      Kind::Optional, "Options", namesOf(overlayViews())},
                     {"--measurement", "N|NAME", "Of a project, in place of what it shows; once for each",
                      Kind::Repeated},
                     {"--predictions", "", "Also each position through its equalizer", Kind::Switch},
                     {"--targets", "", "Also each loudspeaker's target", Kind::Switch},
                     {"--offsets", "DB:DB...", "Moves each curve, in the order of the legend"},
                     {"--match-levels", "", "Brings each curve to the level of the first", Kind::Switch},
                     {"--align-arrivals", "",
                      "Starts each at its own arrival, even if they share a timing reference", Kind::Switch},
                     {"--cursors", "X:X",
                      "Print each curve's value at two frequencies or times, and the difference"},
                     bandsParameter(),
                     spanParameter(),
                     {"--plot", "FILE", "Draw it, to a .png, .svg or .pdf file"},
                     jsonSwitch()},
                    analysisParameters(),
                    readOptionParameters()}),
            runOverlay};
}

} // namespace polewright
