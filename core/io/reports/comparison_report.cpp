#include "core/io/reports/comparison_report.h"

#include "core/base/text.h"
#include "core/design/assessment/comparison_verdict.h"
#include "core/design/settings/options.h"
#include "core/io/design_json.h"
#include "core/io/reports/design_summary.h"
#include "core/io/reports/text_table.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// The columns after the preamp, which only some settings call for.
struct ExtraColumn {
    const char* heading;
    std::string withoutEqualizer;
    std::string (*cellOf)(const Equalizer&);
};

std::string errorCell(std::optional<double> errorDb)
{
    return errorDb ? formatFixed(*errorDb, 3) : "-";
}

std::vector<ExtraColumn> extraColumns(const DesignSettings& settings, const std::optional<SeatFigures>& seats)
{
    std::vector<ExtraColumn> columns;
    if (settings.toleranceDb)
        columns.push_back(
            {"sections", "", [](const Equalizer& e) { return std::to_string(e.filter.sections.size()); }});
    if (seats) {
        columns.push_back({"seats dB", errorCell(seats->beforeDb), [](const Equalizer& e) {
                               return errorCell(e.seats ? std::optional(e.seats->measuredDb) : std::nullopt);
                           }});
    }
    if (seats && seats->unmeasuredDb) {
        columns.push_back({"others dB", errorCell(seats->beforeDb), [](const Equalizer& e) {
                               return errorCell(e.seats ? e.seats->unmeasuredDb : std::nullopt);
                           }});
    }
    return columns;
}

TextRow rowOf(const MethodOutcome& outcome, bool isBest, int rank, std::span<const ExtraColumn> extras)
{
    const bool isImported = outcome.method->origin == MethodOrigin::Imported;
    const std::string title = isImported ? excerpt(outcome.storedName) : outcome.method->name;
    if (!outcome.equalizer)
        return {title, {}, " failed: " + outcome.failure};
    const Equalizer& equalizer = *outcome.equalizer;
    TextRow row{title + (isBest ? " *" : ""),
                {errorCell(equalizer.error.meanAbsoluteDb), formatFixed(equalizer.error.rootMeanSquare, 4),
                 formatFixed(equalizer.preampDb, 2), errorCell(equalizer.error.fitDb),
                 rank > 0 ? std::to_string(rank) : ""},
                (outcome.method->origin != MethodOrigin::Thesis ? "(ours) " : "") +
                    describe(equalizer.chosen)};
    if (isImported)
        row.note = Message("(imported) %1 sections", equalizer.filter.sections.size()).text();
    for (const ExtraColumn& column : extras)
        row.figures.push_back(column.cellOf(equalizer));
    return row;
}

std::string asLines(std::span<const Message> sentences)
{
    std::string text;
    for (const Message& sentence : sentences)
        text += sentence.text() + "\n";
    return text;
}

std::string sweepTable(const SectionSweep& sweep)
{
    std::vector<TextRow> rows{
        {"sections", mapped(sweep.counts, [](int count) { return std::to_string(count); })}};
    for (const SectionSweep::Row& row : sweep.rows)
        rows.push_back({row.method->name, mapped(row.errorsDb, errorCell)});
    return "\nError in dB against the number of sections\n\n" + alignedText(rows);
}

Json sweepJson(const PreparedResponse& prepared, const SectionSweep& sweep)
{
    const auto rows = mapped(sweep.rows, [&](const SectionSweep::Row& row) {
        const std::optional<int> needed = sectionsNeeded(prepared, sweep, row);
        return Json{{"method", row.method->name},
                    {"error_db", mapped(row.errorsDb, numberOrNull)},
                    {"sections_needed", needed ? Json(*needed) : Json()}};
    });
    return {{"sections", sweep.counts}, {"methods", rows}};
}

} // namespace

std::string comparisonTable(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes,
                            const std::optional<SectionSweep>& sweep)
{
    const DesignSettings& settings = *prepared.settings;
    const ErrorFigures before = errorFiguresWithoutEqualizer(prepared);
    const Equalizer* best = mostAccurate(outcomes, settings);
    const std::optional<SeatFigures> seats = best != nullptr ? best->seats : std::nullopt;
    const std::vector<ExtraColumn> extras = extraColumns(settings, seats);
    std::vector<TextRow> rows{
        {"method", {"error dB", "rms error", "preamp dB", "fit dB", "rank"}, "own settings"},
        {"no equalizer",
         {errorCell(before.meanAbsoluteDb), formatFixed(before.rootMeanSquare, 4), "",
          errorCell(before.fitDb), ""}}};
    for (const ExtraColumn& column : extras) {
        rows[0].figures.emplace_back(column.heading);
        rows[1].figures.push_back(column.withoutEqualizer);
    }
    for (const MethodOutcome& outcome : outcomes)
        rows.push_back(rowOf(outcome, outcome.equalizer && &*outcome.equalizer == best,
                             rankOf(outcome, outcomes), extras));

    std::string text = describe(prepared) + "\n\n" + alignedText(rows);
    if (best != nullptr) {
        text += settings.toleranceDb ? "\n* fewest sections\n" : "\n* best fit\n";
        text += "error: from the target; fit: from the correction that the limits allow\n";
        if (seats)
            text += "seats: the error at each measured seat by itself, on average\n";
        if (seats && seats->unmeasuredDb)
            text += "others: the error to expect at seats that were not measured\n";
        text += asLines(verdictOn(prepared, outcomes));
        for (const Message& remark : remarksOn(prepared, *best))
            text += Message("%1: %2\n", best->method->name, remark).text();
    }
    return sweep ? text + sweepTable(*sweep) + "\n" + asLines(verdictOn(prepared, *sweep)) : text;
}

std::string comparisonJson(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes,
                           const std::optional<SectionSweep>& sweep)
{
    Json rows = Json::array();
    Json imported = Json::array();
    for (const MethodOutcome& outcome : outcomes) {
        Json row{{"method", outcome.method->name},
                 {"status", outcome.equalizer ? "ok" : "failed"},
                 {"ours", outcome.method->origin != MethodOrigin::Thesis}};
        row.update(outcome.equalizer ? equalizerJson(prepared, *outcome.equalizer)
                                     : Json{{"reason", outcome.failure}});
        if (const int rank = rankOf(outcome, outcomes); rank > 0)
            row["rank"] = rank;
        if (outcome.method->origin == MethodOrigin::Imported)
            row.update({{"ours", false}, {"name", outcome.storedName}});
        (outcome.method->origin == MethodOrigin::Imported ? imported : rows).push_back(row);
    }
    const Equalizer* best = mostAccurate(outcomes, *prepared.settings);
    Json report = preparationJson(prepared);
    report["best"] = best != nullptr ? Json(best->method->name) : Json();
    report["verdict"] = textsOf(verdictOn(prepared, outcomes));
    report["methods"] = rows;
    report["imported"] = imported;
    if (sweep)
        report["by_sections"] = sweepJson(prepared, *sweep);
    return toText(report);
}

} // namespace polewright
