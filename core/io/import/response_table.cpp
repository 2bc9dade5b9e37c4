#include "core/base/text.h"
#include "core/io/import/table_columns.h"
#include "core/io/import/text_readers.h"

namespace polewright {
namespace {

using Row = NumberTable::Row;

constexpr double largestLevelDb = 1000;
constexpr Band spectrumRange{0.001, 10e6};

double hertzPerUnit(const NumberTable& table, const CurveColumns& curve, std::span<const Row> rows,
                    const TextSource& source)
{
    if (source.options.hertzPerUnit)
        return *source.options.hertzPerUnit;
    const std::string heading = headingOf(table, curve.choice.first);
    if (contains(heading, "rad/s"))
        return 1 / (2 * pi);
    const std::string line = toLowerAscii(table.lastHeaderLine());
    const auto [lowest, highest] = std::ranges::minmax(rows, {}, &Row::first);
    // A title may speak of kHz too, but then the numbers are not small.
    if (highest.first < 400 && (contains(heading, "khz") || contains(line, "(khz)") ||
                                contains(line, "[khz]") || (contains(line, "khz") && highest.first < 50)))
        return 1000;
    if (highest.first <= 25 && lowest.first < 1 && highest.first > 0 && !contains(heading + line, "hz"))
        throw AmbiguousFile("%1 is ambiguous: its frequencies end at %2, and it names no unit. Give "
                            "--frequency-unit khz, or hz.",
                            source.path, highest.first);
    return 1;
}

/// With levels in dB, and phases in degrees.
void convertUnits(std::span<Row> rows, const CurveColumns& curve)
{
    for (Row& row : rows) {
        const Complex value(row.second, curve.unit == LevelUnit::RealPart ? row.third.value_or(0) : 0);
        if (curve.unit != LevelUnit::Decibel)
            row.second = std::max(gainToDb(value), -400.0);
        if (row.third && (curve.isPhaseInRadians || curve.unit == LevelUnit::RealPart))
            row.third = (curve.unit == LevelUnit::RealPart ? std::arg(value) : *row.third) * 180 / pi;
    }
}

void requireResponseRows(const std::vector<Row>& rows, const std::filesystem::path& path)
{
    const bool rises = rows.back().first >= rows.front().first;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Row& row = rows[i];
        if (row.first < 0 || row.first > spectrumRange.highHz)
            throw Error("%1, line %2: %3 is no frequency. The first column must be in Hz.", path, row.line,
                        row.first);
        if (std::abs(row.second) > largestLevelDb)
            throw Error("%1, line %2: %3 is no level. The second column must be in dB.", path, row.line,
                        row.second);
        if (i > 0 && (rises ? row.first < rows[i - 1].first : row.first > rows[i - 1].first)) {
            throw Error("%1, line %2: %3 Hz is out of order after %4 Hz. Remove any thousands separator, "
                        "sort the rows by frequency, or leave an empty line between two curves.",
                        path, row.line, row.first, rows[i - 1].first);
        }
    }
}

Spectrum spectrumOfRows(std::vector<Row> rows, double unitHz, const std::filesystem::path& path)
{
    std::ranges::stable_sort(rows, {}, &Row::first);
    Spectrum spectrum;
    spectrum.hasPhase = std::ranges::all_of(rows, [](const Row& row) { return row.third.has_value(); });
    for (auto row = rows.begin(); row != rows.end();) {
        const Row first = *row;
        double sumDb = 0;
        double count = 0;
        for (; row != rows.end() && row->first - first.first <= first.first * 1e-9; ++row, ++count)
            sumDb += row->second;
        if (first.first * unitHz < spectrumRange.lowHz)
            continue;
        spectrum.frequenciesHz.push_back(first.first * unitHz);
        spectrum.values.push_back(
            std::polar(dbToGain(sumDb / count),
                       spectrum.hasPhase ? std::fmod(first.third.value_or(0), 360) / 180 * pi : 0));
    }
    if (spectrum.frequenciesHz.size() < 2)
        throw Error("%1 has fewer than two frequencies above 0 Hz. Give a whole curve.", path);
    return spectrum;
}

std::string describeColumns(const CurveColumns& curve, double unitHz, bool hasPhase, Dialect dialect)
{
    constexpr std::array levels{translatable("level in dB"), translatable("linear level"),
                                translatable("real part")};
    const char* phase =
        curve.isPhaseInRadians ? translatable("phase in radians") : translatable("phase in degrees");
    const Message third(hasPhase ? ", %1 %2" : "; no phase", curve.choice.third.value_or(0) + 1,
                        Message(curve.unit == LevelUnit::RealPart ? "imaginary part" : phase));
    const char* otherUnit = unitHz < 1 ? "rad/s" : "kHz";
    return Message("%1 frequency in %2, %3 %4%5; decimal %6", curve.choice.first + 1,
                   unitHz == 1 ? "Hz" : otherUnit, curve.choice.second + 1,
                   Message(levels.at(static_cast<std::size_t>(curve.unit))), third,
                   Message(dialect.decimalMark == '.' ? "point" : "comma"))
        .text();
}

/// Of several tables in one file, each may have a title.
std::string titleOf(const NumberTable& table)
{
    std::string_view title;
    for (const std::string_view line : table.lines.first(table.firstRow)) {
        const std::string_view words =
            trim(line.substr(std::min(line.find_first_not_of("*# \""), line.size())));
        if (words.starts_with("Measurement:"))
            return std::string(trim(words.substr(words.find(':') + 1)));
        title = title.empty() && !contains(toLowerAscii(words), "hz") ? words : title;
    }
    return std::string(title.substr(0, title.find_last_not_of("\t;,\"") + 1));
}

[[noreturn]] void failWithoutLevels(const std::string& heading, const std::filesystem::path& path)
{
    if (const char* quantity = otherQuantityIn(heading))
        throw Error(
            "%1 holds %2, and has no column of levels: its second is headed \"%3\". Export the level in dB.",
            path, Message(quantity), excerpt(heading));
    throw Error("%1 has no column of levels: its second is headed \"%2\". Export the level in dB.", path,
                excerpt(heading));
}

/// A stray row or two, whose frequencies lie among the others. A second curve or a thousands separator leaves
/// more, or others.
std::optional<Message> sortStrayRows(std::vector<Row>& rows)
{
    const double sign = rows[rows.size() * 3 / 4].first >= rows[rows.size() / 4].first ? 1 : -1;
    const auto keyOf = [=](const Row& row) { return sign * row.first; };
    const auto stray = std::ranges::is_sorted_until(rows, {}, keyOf);
    std::vector<double> tails; // Of the longest runs that are in order.
    for (const Row& row : rows) {
        if (const auto place = std::ranges::upper_bound(tails, keyOf(row)); place == tails.end())
            tails.push_back(keyOf(row));
        else
            *place = keyOf(row);
    }
    const std::size_t count = rows.size() - tails.size();
    const auto [lowest, highest] = std::ranges::minmax(rows, {}, keyOf);
    if (count == 0 || rows.size() < 8 || count > 1 + rows.size() / 50 || lowest.line > rows[count].line ||
        highest.line < rows[rows.size() - 1 - count].line)
        return std::nullopt;
    Message doubt("%1 row(s) were out of order, the first at line %2, and have been sorted.", count,
                  stray->line);
    std::ranges::stable_sort(rows, {}, keyOf);
    return doubt;
}

[[noreturn]] void failWithoutRows(const std::filesystem::path& path)
{
    throw Error(
        "%1 holds no table of frequencies and levels. It needs two rows or more, such as \"1000 75.2\".",
        path);
}

} // namespace

Reading readResponseTables(std::span<const NumberTable> tables, const TextSource& source)
{
    Reading reading{.kind = translatable("a frequency response")};
    std::vector<std::pair<const NumberTable*, CurveColumns>> curves;
    for (const NumberTable& table : tables) {
        const std::vector<CurveColumns> own = curvesOf(table, source.options.thirdColumn);
        for (const CurveColumns& curve : own) {
            curves.emplace_back(&table, curve);
            reading.curves.push_back(own.size() > 1 ? curve.name : "");
            if (tables.size() > 1)
                reading.curves.back() = trim(titleOf(table) + ' ' + reading.curves.back());
        }
    }
    if (curves.empty() && !tables.empty() && !tables.front().sample[1].empty())
        failWithoutLevels(headingOf(tables.front(), 1), source.path);
    if (curves.empty())
        curves.resize(tables.empty() ? 0 : 1, {tables.data(), {}}); // Reading it finds the line at fault.
    if (curves.empty())
        failWithoutRows(source.path);
    reading.curves.resize(curves.size());

    const auto& [table, curve] = curves[reading.choose(source.options, source.path)];
    std::vector<Row> rows = table->read(curve.choice, source.path);
    if (rows.size() < 2)
        failWithoutRows(source.path);
    convertUnits(rows, curve);
    if (const std::optional<Message> doubt = sortStrayRows(rows))
        reading.doubts.push_back(*doubt);
    if (const auto bare = std::ranges::find(rows, std::optional<double>(), &Row::third);
        curve.choice.third && bare != rows.end())
        reading.doubts.emplace_back("Line %1 has no number in column %2, so all of the phase is left out.",
                                    bare->line, *curve.choice.third + 1);
    if (const std::string heading = headingOf(*table, curve.choice.second);
        curves.size() == 1 && !namesLevel(heading) &&
        (table->dialect.separator != ' ' || contains(headingOf(*table, curve.choice.first), "hz")))
        reading.doubts.emplace_back("The heading \"%1\" is not known. Its column is taken for a level in dB.",
                                    excerpt(heading));
    requireResponseRows(rows, source.path);
    const double unitHz = hertzPerUnit(*table, curve, rows, source);
    const std::size_t rowCount = rows.size();
    Spectrum spectrum = spectrumOfRows(std::move(rows), unitHz, source.path);
    if (2 * spectrum.values.size() <= rowCount)
        reading.doubts.emplace_back(
            "Its frequencies repeat throughout, and their levels are averaged. If they "
            "are several curves, give each a column or a file.");
    reading.columns = describeColumns(curve, unitHz, spectrum.hasPhase, table->dialect);
    if (curve.isPhaseGuessedAway)
        reading.doubts.emplace_back(
            "Its third column has no heading and does not look like phase, so it counts as another "
            "curve. If it is phase, give --third-column phase.");
    reading.measurement.data = std::move(spectrum);
    return reading;
}

Reading readDiracTarget(const TextSource& source)
{
    // All else becomes empty lines, so that messages count lines as the file does.
    std::vector<std::string_view> points(source.lines.size() + 1);
    std::string_view keyword;
    Band curtains{0, spectrumRange.highHz};
    for (std::size_t i = 0; i < source.lines.size(); ++i) {
        const std::string_view line = trim(source.lines[i]);
        const std::optional<double> number = numberWithEitherMark(line);
        if (line.size() > 3 && std::ranges::all_of(line, [](char c) { return c >= 'A' && c <= 'Z'; }))
            keyword = line;
        else if (keyword == "BREAKPOINTS")
            points[i] = line;
        else if (number && spectrumRange.contains(*number) &&
                 (keyword == "LOWLIMITHZ" || keyword == "HIGHLIMITHZ"))
            (keyword == "LOWLIMITHZ" ? curtains.lowHz : curtains.highHz) = *number;
    }
    const auto tables =
        findTables(points, findDialect(points, source.options.decimalMark, true, source.path));
    std::vector<Row> rows = tables.empty() ? std::vector<Row>() : tables.front().read({}, source.path);
    if (rows.size() < 2)
        failWithoutRows(source.path);
    requireResponseRows(rows, source.path);
    if (rows[0].first == 0) // A logarithmic axis has no 0 Hz.
        rows[0].first = std::min(10.0, rows[1].first / 2);
    return {.measurement = {.data = spectrumOfRows(std::move(rows), 1, source.path)},
            .kind = translatable("a Dirac target curve"),
            .curves = {""},
            .curtains = curtains};
}

} // namespace polewright
