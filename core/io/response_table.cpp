#include "core/io/response_table.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/number_table.h"
#include "core/io/text_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

using Row = NumberTable::Row;

constexpr double largestLevelDb = 1000;
constexpr Band tableRange{0.001, 10e6};

double phaseDegrees(Complex value)
{
    return std::arg(value) * 180 / pi;
}

/// The last line of the header that holds any words.
std::string lastHeaderLine(const NumberTable& table)
{
    const std::string text =
        toLowerAscii(table.preamble.substr(0, table.preamble.find_last_not_of(" \t\n*#,;") + 1));
    return text.substr(text.rfind('\n') + 1);
}

bool thirdColumnIsPhase(const NumberTable& table)
{
    if (!std::ranges::all_of(table.rows, [](const Row& row) { return row.third.has_value(); }))
        return false;
    const std::string name =
        table.columnNames.size() > 2 ? toLowerAscii(table.columnNames[2]) : lastHeaderLine(table);
    if (contains(name, "phas") || contains(name, "deg") || contains(name, "\u00B0"))
        return true;
    // A row of units may stand between the headings and the numbers.
    const bool isNamed = std::ranges::any_of(name, [](char c) { return c >= 'a' && c <= 'z'; });
    return table.columns == 3 &&
           (table.columnNames.empty() || (!isNamed && contains(toLowerAscii(table.preamble), "phas")));
}

double hertzPerUnit(const NumberTable& table)
{
    const std::string name =
        table.columnNames.empty() ? lastHeaderLine(table) : toLowerAscii(table.columnNames[0]);
    // A title may speak of kHz too, but then the numbers are not small.
    const bool isSmall = std::ranges::max(table.rows, {}, &Row::first).first < 400;
    const bool isUnit = contains(name, "(khz)") || contains(name, "[khz]") ||
                        (!table.columnNames.empty() && contains(name, "khz"));
    return isUnit && isSmall ? 1000 : 1;
}

void requireResponseKind(const NumberTable& table, const std::filesystem::path& path)
{
    const std::string header = toLowerAscii(table.preamble.substr(0, 8192));
    const std::string first = table.columnNames.empty() ? "" : toLowerAscii(table.columnNames[0]);
    if (contains(header, "impulse response data") || first.starts_with("sample") || first.starts_with("time"))
        throw Error("%1 holds an impulse response as text, which cannot be read. Export it as a WAV file.",
                    path);
    if (table.rows.size() < 2)
        throw Error(
            "%1 holds no table of frequencies and levels. It needs two rows or more, such as \"1000 75.2\".",
            path);
}

void requireResponseRows(const std::vector<Row>& rows, const std::filesystem::path& path)
{
    const bool rises = rows.back().first >= rows.front().first;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Row& row = rows[i];
        if (row.first < 0 || row.first > tableRange.highHz)
            throw Error("%1, line %2: %3 is no frequency. The first column must be in Hz.", path, row.line,
                        row.first);
        if (std::abs(row.second) > largestLevelDb)
            throw Error("%1, line %2: %3 is no level. The second column must be in dB.", path, row.line,
                        row.second);
        if (i > 0 && (rises ? row.first < rows[i - 1].first : row.first > rows[i - 1].first)) {
            throw Error("%1, line %2: %3 Hz is out of order after %4 Hz. Keep one curve in the file, sorted "
                        "by frequency.",
                        path, row.line, row.first, rows[i - 1].first);
        }
    }
}

} // namespace

Spectrum readResponseTable(const std::filesystem::path& path)
{
    NumberTable table = parseNumberTable(readTextFile(path), path);
    requireResponseKind(table, path);
    requireResponseRows(table.rows, path);
    std::ranges::stable_sort(table.rows, {}, &Row::first);

    Spectrum spectrum;
    spectrum.hasPhase = thirdColumnIsPhase(table);
    const double unitHz = hertzPerUnit(table);
    for (auto row = table.rows.begin(); row != table.rows.end();) {
        const Row first = *row;
        double sumDb = 0;
        double count = 0;
        for (; row != table.rows.end() && row->first - first.first <= first.first * 1e-9; ++row, ++count)
            sumDb += row->second;
        if (first.first * unitHz < tableRange.lowHz)
            continue;
        spectrum.frequenciesHz.push_back(first.first * unitHz);
        spectrum.values.push_back(
            std::polar(dbToGain(sumDb / count), spectrum.hasPhase ? first.third.value_or(0) / 180 * pi : 0));
    }
    if (spectrum.frequenciesHz.size() < 2)
        throw Error("%1 has fewer than two frequencies above 0 Hz. Give a whole curve.", path);
    return spectrum;
}

std::string responseCsv(const Spectrum& spectrum)
{
    std::string text = "frequency_hz,level_db,phase_deg\n";
    for (std::size_t i = 0; i < spectrum.values.size(); ++i) {
        text += formatNumber(spectrum.frequenciesHz[i], 12) + ',' +
                formatFixed(gainToDb(spectrum.values[i]), 6) + ',';
        text += (spectrum.hasPhase ? formatFixed(phaseDegrees(spectrum.values[i]), 4) : "") + '\n';
    }
    return text;
}

std::string responseJson(const Spectrum& spectrum, bool isInDbSpl)
{
    return toText({{"frequency_hz", spectrum.frequenciesHz},
                   {"level_db", spectrum.levelsDb()},
                   {"level_unit", isInDbSpl ? "dB SPL" : "dB"},
                   {"phase_deg", spectrum.hasPhase ? Json(mapped(spectrum.values, phaseDegrees)) : Json()}});
}

} // namespace polewright
