#include "core/io/lab/lab_report.h"

#include "core/base/text.h"
#include "core/io/design_json.h"
#include "core/io/filter_file.h"
#include "core/io/lab/lab_figures.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

std::string figureText(const LabFigure& figure)
{
    if (!figure.value)
        return "-";
    return figure.decimals < 0 ? formatNumber(*figure.value, -figure.decimals)
                               : formatFixed(*figure.value, figure.decimals);
}

Json figuresJson(const LabFigures& figures, Json json = Json::object())
{
    for (const LabFigure& figure : labelledFigures(figures))
        json[figure.name] = numberOrNull(figure.value);
    return json;
}

Json labRowsJson(std::span<const LabRow> rows)
{
    return mapped(rows, [](const LabRow& row) { return figuresJson(row.figures, {{"name", row.name}}); });
}

Json ownFormJson(const std::string& name, const OwnForm& form)
{
    Json json{{"name", name}};
    if (const auto* warped = std::get_if<WarpedIirFilter>(&form)) {
        json["lambda"] = std::vector{warped->lambda};
        json["numerator"] = warped->numerator;
        json["denominator"] = warped->denominator;
    } else if (const auto* both = std::get_if<WarpedLinearFilter>(&form)) {
        json["fir"] = both->linear.weights;
        json["weights"] = both->warped.weights;
        json["lambda"] = std::vector{both->warped.lambda};
    } else if (const auto* undelayed = std::get_if<UndelayedFilter>(&form)) {
        json["fir"] = undelayed->fir;
        json["b0"] = mapped(undelayed->sections, std::mem_fn(&Section::b0));
        json["b1"] = mapped(undelayed->sections, std::mem_fn(&Section::b1));
    } else if (const auto* tapped = std::get_if<TappedFilter>(&form);
               tapped != nullptr && tapped->weights.size() > tapped->firTaps) {
        const auto firEnd = tapped->weights.begin() + static_cast<std::ptrdiff_t>(tapped->firTaps);
        json["fir"] = std::vector(tapped->weights.begin(), firEnd);
        json["weights"] = std::vector(firEnd, tapped->weights.end());
        if (tapped->stages > 0) {
            json["lambda"] = std::vector{tapped->lambda};
        } else {
            json["a1"] = mapped(tapped->poles, std::mem_fn(&PolePair::a1));
            json["a2"] = mapped(tapped->poles, std::mem_fn(&PolePair::a2));
        }
    }
    return json;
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
    Json file = Json::parse(filterFileText(result.channels, result.branches));
    if (result.ownForm)
        file["channels"][0]["structure"] =
            ownFormJson(optionNamed(std::span(tool.options), "structure").format(settings), *result.ownForm);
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
    auto rows = mapped(labelledFigures(result.figures), [](const LabFigure& figure) {
        return TextRow{Message(figure.title).text(), {figureText(figure)}};
    });
    rows.push_back({Message("Preamp (dB)").text(), {formatFixed(result.channels.front().preampDb, 2)}});
    return rows;
}

std::vector<TextRow> labComparisonRows(std::span<const LabRow> rows)
{
    auto table = mapped(rows, [](const LabRow& row) {
        return TextRow{row.title, mapped(labelledFigures(row.figures), figureText)};
    });
    if (!rows.empty())
        table.insert(table.begin(),
                     {{}, mapped(labelledFigures(rows.front().figures), [](const LabFigure& figure) {
                          return Message(figure.title).text();
                      })});
    return table;
}

std::string labComparisonJson(std::span<const LabRow> rows)
{
    return toText(labRowsJson(rows));
}

} // namespace polewright
