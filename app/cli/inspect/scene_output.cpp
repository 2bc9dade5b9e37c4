#include "app/cli/inspect/scene_output.h"

#include "app/cli/arguments/design_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/io/json.h"
#include "core/signal/curve.h"
#include "ui/figures/figure_files.h"
#include "ui/plot/scene_csv.h"

namespace polewright {
namespace {

std::string sceneJson(const PlotScene& scene)
{
    Json curves = Json::array();
    const auto add = [&](const QString& name, QPolygonF points) {
        points.removeIf([](QPointF point) { return !std::isfinite(point.y()); });
        curves.push_back({{"name", name.toStdString()},
                          {"x", mapped(points, std::mem_fn(&QPointF::x))},
                          {"y", mapped(points, std::mem_fn(&QPointF::y))}});
    };
    for (const PlotCurve& curve : scene.curves)
        add(curve.name, curve.points);
    for (const PlotArea& area : scene.areas) {
        add(area.name, area.upper);
        if (area.lower.size() == area.upper.size())
            add(area.name, area.lower);
    }
    Json json{
        {"x_unit", scene.x.unit.toStdString()}, {"y_unit", scene.y.unit.toStdString()}, {"curves", curves}};
    json["note"] = scene.note.toStdString();
    if (const PlotHeatMap& map = scene.heatMap; !map.rows.empty())
        json["map"] = {{"x", map.xs}, {"y", map.ys}, {"level_db", map.rows}};
    return toText(json);
}

} // namespace

Parameter bandsParameter()
{
    return {"--bands", "octave|third", "For the decay times and the clarity (default octave)"};
}

Parameter spanParameter()
{
    return {"--span", "MS", "How long a waterfall or a spectrogram runs (default 300)"};
}

InspectRequest readInspectRequest(const Arguments& arguments)
{
    InspectRequest request{
        .analysis = withOptions({.analysis = {.smoothing = Stepwise::constant(12)}}, arguments).analysis,
        .spanMs = arguments.number("--span", {2, 5000}).value_or(InspectRequest().spanMs),
        .cancellation = interruption(),
        .gatesEveryView = true};
    arguments.parse("--bands", [&](std::string_view text) {
        request.bandWidth = static_cast<BandWidth>(parseChoice(text, {"octave", "third"}));
    });
    return request;
}

void printScene(const std::string& title, const PlotScene& scene, const Arguments& arguments)
{
    if (arguments.has("--plot"))
        savePlotFigure(title, scene, arguments.path("--plot"));
    if (arguments.has("--json"))
        printResult(sceneJson(scene));
    else if (arguments.has("--plot"))
        printLine(Message("Wrote %1.", arguments.path("--plot")));
    else
        printResult(csvOf(scene).toStdString());
}

} // namespace polewright
