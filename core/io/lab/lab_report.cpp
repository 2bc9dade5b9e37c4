#include "core/io/lab/lab_report.h"

#include "core/base/text.h"
#include "core/io/design_json.h"
#include "core/io/filter_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

std::string figureText(const LabFigure& figure)
{
    if (!figure.value)
        return "-";
    return figure.decimals < 0 ? formatNumber(*figure.value, -figure.decimals)
                               : formatFixed(*figure.value, figure.decimals);
}

Json figuresJson(std::span<const LabFigure> figures, Json json = Json::object())
{
    for (const LabFigure& figure : figures)
        json[figure.name] = numberOrNull(figure.value);
    return json;
}

Json labRowsJson(std::span<const LabRow> rows)
{
    return mapped(rows, [](const LabRow& row) { return figuresJson(row.figures, {{"name", row.name}}); });
}

Json labPlotJson(const LabPlot& plot)
{
    return {{"title", plot.title},
            {plot.band ? "frequency_hz" : "time_s", plot.xs},
            {"curves", mapped(plot.curves, [](const LabCurve& curve) {
                 return Json{{"name", curve.name}, {"db", curve.values}};
             })}};
}

} // namespace

std::string labFileText(const LabTool& tool, const LabSettings& settings, const LabResult& result,
                        bool hasCurves)
{
    Json file = Json::parse(filterFileText(result.channels));
    if (const std::optional<OwnForm>& form = result.ownForm) {
        Json& own = file["channels"][0]["structure"] = {{"name", form->structure}};
        for (const auto& [name, values] : form->coefficients)
            own[name] = values;
    }
    Json& lab = file["lab"] = {{"tool", tool.name}};
    for (const LabOption& option : tool.options)
        lab["settings"][option.name] = option.format(settings);
    lab = figuresJson(result.figures, lab);
    lab["comparison"] = labRowsJson(result.comparison);
    lab["warnings"] = textsOf(result.warnings);
    const auto bandJson = [](Band band) { return Json::array({band.lowHz, band.highHz}); };
    if (result.measurement) {
        lab["excited_band_hz"] = bandJson(result.measurement->take.band.value_or(Band()));
        lab["unexcited_bands_hz"] = mapped(result.unexcited, bandJson);
    }
    if (hasCurves)
        lab["plots"] = mapped(result.plots, labPlotJson);
    return toText(file);
}

std::vector<TextRow> labFigureRows(const LabResult& result)
{
    auto rows = mapped(result.figures, [](const LabFigure& figure) {
        return TextRow{Message(figure.title).text(), {figureText(figure)}};
    });
    rows.push_back({Message("Preamp (dB)").text(), {formatFixed(result.channels.front().preampDb, 2)}});
    return rows;
}

std::vector<TextRow> labComparisonRows(std::span<const LabRow> rows)
{
    auto table =
        mapped(rows, [](const LabRow& row) { return TextRow{row.title, mapped(row.figures, figureText)}; });
    if (!rows.empty())
        table.insert(table.begin(), {{}, mapped(rows.front().figures, [](const LabFigure& figure) {
                                         return Message(figure.title).text();
                                     })});
    return table;
}

std::string labComparisonJson(std::span<const LabRow> rows)
{
    return toText(labRowsJson(rows));
}

} // namespace polewright
