#include "core/io/reports/workbench_report.h"

#include "core/base/text.h"
#include "core/io/design_json.h"
#include "core/io/json.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

struct DriverFigure {
    const char* name;
    const char* title;
    const char* unit;
    std::optional<double> value;
};

std::vector<DriverFigure> driverFiguresOf(const ThieleSmall& driver)
{
    const DriverResonance& free = driver.freeAir;
    return {{"fs_hz", "fs", "Hz", free.frequencyHz},
            {"qts", "Qts", "", free.qts()},
            {"qes", "Qes", "", free.qes},
            {"qms", "Qms", "", free.qms},
            {"re_ohms", "Re", "Ω", free.reOhms},
            {"le_mh", "Le", "mH", free.inductanceMh},
            {"vas_litres", "Vas", "l", driver.vasLitres},
            {"mms_grams", "Mms", "g", driver.mmsGrams},
            {"cms_mm_per_newton", "Cms", "mm/N", driver.cmsMmPerNewton},
            {"bl_tesla_metres", "Bl", "T·m", driver.blTeslaMetres},
            {"sensitivity_db_spl", "SPL", "dB", driver.sensitivityDbSpl}};
}

Json levelCurveJson(const LevelCurve& curve, const char* valuesName)
{
    return {{"frequency_hz", curve.frequenciesHz}, {valuesName, curve.values}};
}

} // namespace

std::vector<TextRow> thieleSmallRows(const ThieleSmall& driver)
{
    std::vector<TextRow> rows;
    for (const DriverFigure& figure : driverFiguresOf(driver)) {
        if (figure.value)
            rows.push_back({figure.title, {formatNumber(*figure.value, 3)}, figure.unit});
    }
    return rows;
}

Json thieleSmallJson(const ThieleSmall& driver)
{
    Json json = Json::object();
    for (const DriverFigure& figure : driverFiguresOf(driver))
        json[figure.name] = numberOrNull(figure.value);
    json["misfit_percent"] = driver.freeAir.misfitPercent;
    json["loaded_resonance_hz"] = driver.loaded ? Json(driver.loaded->frequencyHz) : Json();
    json["warnings"] = textsOf(driver.warnings);
    return json;
}

std::vector<TextRow> levelSeriesRows(std::span<const LevelSeriesStep> steps)
{
    const std::string atHz = Message("at (Hz)").text();
    std::vector<TextRow> rows{{Message("Level (dBFS)").text(),
                               {"dB SPL", "THD (%)", atHz, Message("Compression (dB)").text(), atHz}}};
    for (const LevelSeriesStep& step : steps) {
        TextRow& row = rows.emplace_back(TextRow{formatNumber(step.levelDbfs),
                                                 {step.levelDbSpl ? formatFixed(*step.levelDbSpl, 1) : "-"}});
        for (const std::optional<LevelCurve::Point>& worst :
             {step.thdPercent.worst, step.compressionDb.worst}) {
            row.figures.push_back(worst ? formatFixed(worst->value, 2) : "-");
            row.figures.push_back(worst ? formatNumber(roundedToDigits(worst->frequencyHz, 2)) : "-");
        }
    }
    return rows;
}

Json levelSeriesJson(std::span<const LevelSeriesStep> steps)
{
    return mapped(steps, [](const LevelSeriesStep& step) {
        const auto worstOf = [](const LevelCurve& curve) {
            return curve.worst ? Json(curve.worst->value) : Json();
        };
        return Json{{"level_dbfs", step.levelDbfs},
                    {"level_db_spl", numberOrNull(step.levelDbSpl)},
                    {"worst_thd_percent", worstOf(step.thdPercent)},
                    {"worst_compression_db", worstOf(step.compressionDb)},
                    {"thd", levelCurveJson(step.thdPercent, "percent")},
                    {"compression", levelCurveJson(step.compressionDb, "db")},
                    {"warnings", step.measurement.take.warnings}};
    });
}

Message liveStatusOf(const LiveView& view)
{
    const Message delay = view.isDelayKnown ? Message("Delay %1 ms", formatFixed(view.delayMs, 3))
                                            : Message("Looking for the delay");
    const Message status("%1, %2 averages", delay, formatFixed(view.averages, 1));
    return view.driftPpm ? Message("%1, drift %2 ppm", status, formatFixed(*view.driftPpm, 1)) : status;
}

Json liveViewJson(const LiveView& view)
{
    const Spectrum& response = view.transfer.response;
    Json structures = Json::object();
    for (std::size_t k = 0; k < view.adapted.size(); ++k)
        structures[adaptiveStructures()[k].name] = view.adapted[k].levelsDb();
    return {{"delay_ms", view.isDelayKnown ? Json(view.delayMs) : Json()},
            {"averages", view.averages},
            {"drift_ppm", numberOrNull(view.driftPpm)},
            {"frequency_hz", response.frequenciesHz},
            {"level_db", response.levelsDb()},
            {"phase_deg", mapped(response.values, [](Complex value) { return std::arg(value) * 180 / pi; })},
            {"coherence", view.transfer.coherences},
            {"adapted_level_db", view.adapted.empty() ? Json() : Json(view.adapted.front().levelsDb())},
            {"structures_level_db", structures}};
}

} // namespace polewright
