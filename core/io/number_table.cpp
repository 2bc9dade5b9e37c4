#include "core/io/number_table.h"

#include "core/base/message.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace polewright {
namespace {

using Lines = std::vector<std::string_view>;
using Cells = std::vector<std::string_view>;

struct Dialect {
    char separator = ' '; ///< A space stands for any run of blanks.
    char decimalMark = '.';
};

/// Typographic minus signs and spaces, as word processors and spreadsheets write them.
std::string withPlainSigns(std::string text)
{
    for (const auto& [sign, plain] : {std::pair<std::string_view, char>{"\u2212", '-'},
                                      {"\u2013", '-'},
                                      {"\u00A0", ' '},
                                      {"\u202F", ' '},
                                      {"\u2019", '\''}}) {
        if (!contains(text, sign))
            continue;
        std::size_t length = 0;
        for (std::size_t i = 0; i < text.size(); ++length) {
            const bool isSign = std::string_view(text).substr(i).starts_with(sign);
            text[length] = isSign ? plain : text[i];
            i += isSign ? sign.size() : 1;
        }
        text.resize(length);
    }
    return text;
}

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool beginsWithNumber(std::string_view line)
{
    const auto first = line.find_first_not_of(" \t\",;+-.");
    return first != std::string_view::npos && isDigit(line[first]);
}

bool isCommentOrBlank(std::string_view line)
{
    const auto first = line.find_first_not_of(" \t\",;");
    return first == std::string_view::npos || contains("*#%/", line.substr(first, 1)) ||
           (line.starts_with(';') && !beginsWithNumber(line));
}

/// Without quotes, blanks, and the empty cells at either end.
Cells splitCells(std::string_view line, char separator)
{
    Cells cells;
    bool isQuoted = false;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= line.size(); ++i) {
        const bool isEnd = i == line.size();
        if (!isEnd && line[i] == '"')
            isQuoted = !isQuoted;
        if (!isEnd && (isQuoted || (line[i] != separator && (separator != ' ' || line[i] != '\t'))))
            continue;
        std::string_view cell = trim(line.substr(start, i - start));
        if (separator == ' ' && cell.ends_with(','))
            cell.remove_suffix(1); // REW separates by a comma and a space, even with decimal commas.
        if (cell.size() >= 2 && cell.starts_with('"') && cell.ends_with('"'))
            cell = trim(cell.substr(1, cell.size() - 2));
        if (!cell.empty() || (separator != ' ' && !cells.empty()))
            cells.push_back(cell);
        start = i + 1;
    }
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return cells;
}

/// Thousands may be grouped by the other mark, a space or an apostrophe, but only in threes.
std::optional<double> parseCell(std::string_view cell, char decimalMark)
{
    const char otherMark = decimalMark == '.' ? ',' : '.';
    std::string plain;
    std::size_t digits = 0;
    for (std::size_t i = 0; i < cell.size(); ++i) {
        if (cell[i] != otherMark && cell[i] != ' ' && cell[i] != '\'') {
            plain += cell[i] == decimalMark ? '.' : cell[i];
            digits += isDigit(cell[i]) ? 1 : 0;
            continue;
        }
        const std::string_view rest = cell.substr(i + 1);
        const auto following = std::ranges::find_if_not(rest, isDigit) - rest.begin();
        if (following != 3 || digits == 0 || digits > 3 || contains(plain, ".") || plain == "0" ||
            plain == "-0")
            return std::nullopt;
        digits = 0;
    }
    return parseNumber(plain);
}

std::optional<NumberTable::Row> parseRow(const Cells& cells, char decimalMark)
{
    if (cells.size() < 2)
        return std::nullopt;
    const auto first = parseCell(cells[0], decimalMark);
    const auto second = parseCell(cells[1], decimalMark);
    if (!first || !second)
        return std::nullopt;
    return NumberTable::Row{0, *first, *second,
                            cells.size() > 2 ? parseCell(cells[2], decimalMark) : std::nullopt};
}

/// The dialect under which most rows read as numbers. Where "20,125" could be either, the second column
/// decides: it holds levels, which never run into the thousands.
Dialect findDialect(const Lines& lines)
{
    Lines sample;
    for (std::size_t i = 0; i < lines.size(); i += 1 + lines.size() / 2000) {
        if (beginsWithNumber(lines[i]))
            sample.push_back(lines[i]);
    }
    Dialect best;
    std::pair<int, int> bestScore;
    for (const char separator : {'\t', ';', ' ', ',', '|'}) {
        for (const char decimalMark : {'.', ','}) {
            std::pair<int, int> score;
            for (const std::string_view line : sample) {
                if (const auto row = parseRow(splitCells(line, separator), decimalMark))
                    score = {score.first + 1, score.second + (std::abs(row->second) < 1000 ? 1 : 0)};
            }
            if (score > bestScore) {
                bestScore = score;
                best = {separator, decimalMark};
            }
        }
    }
    return best;
}

void readHeader(NumberTable& table, const Lines& lines, std::size_t firstRow, Dialect dialect)
{
    for (std::size_t i = 0; i < firstRow; ++i)
        table.preamble.append(lines[i]) += '\n';
    table.columns = splitCells(lines[firstRow], dialect.separator).size();
    for (std::size_t i = firstRow; i-- > 0;) {
        const auto start = lines[i].find_first_not_of(" \t*#%;,");
        if (start == std::string_view::npos)
            continue;
        const Cells names = splitCells(lines[i].substr(start), dialect.separator);
        if (names.size() == table.columns)
            table.columnNames.assign(names.begin(), names.end());
        return;
    }
}

/// A last line with no line end and too few cells means that the file was cut there.
void requireWholeLastLine(const NumberTable& table, const Lines& lines, Dialect dialect,
                          const std::filesystem::path& path)
{
    const std::size_t count = lines.size();
    const bool followsRow = table.rows.size() > 1 && table.rows.back().line + 1 >= count;
    if (followsRow && beginsWithNumber(lines.back()) &&
        splitCells(lines.back(), dialect.separator).size() <
            splitCells(lines[count - 2], dialect.separator).size())
        throw Error("%1 is cut off in line %2. Copy or export it again.", path, count);
}

/// Whether the line is a row whose frequency is empty or is no number, to judge by a sound row beside it.
/// Otherwise it would pass for a heading, or its level for a frequency.
bool hasLostFrequency(std::string_view line, std::string_view neighbour, Dialect dialect)
{
    const Cells cells = splitCells(line, dialect.separator);
    const Cells model = splitCells(neighbour, dialect.separator);
    if (model.size() < 3 || !parseRow(model, dialect.decimalMark) || cells.size() < 2)
        return false;
    if (dialect.separator != ' ' && line.starts_with(dialect.separator) && cells.size() < model.size())
        return true;
    const std::string first = toLowerAscii(cells[0]); // Columns may be headed by angles: Hz, 0, 15, 30.
    if (first.starts_with('f') || contains(first, "hz"))
        return false;
    return cells.size() == model.size() && !parseCell(cells[0], dialect.decimalMark) &&
           parseRow({cells.begin() + 1, cells.end()}, dialect.decimalMark);
}

[[noreturn]] void failAtLine(const std::filesystem::path& path, const Lines& lines, std::size_t index)
{
    throw Error("%1, line %2: \"%3\" is not a row of finite numbers. Mend or remove that line.", path,
                index + 1, excerpt(trim(lines[index])));
}

} // namespace

NumberTable parseNumberTable(std::string text, const std::filesystem::path& path)
{
    text = withPlainSigns(std::move(text));
    const Lines lines = split(text, '\n');
    const Dialect dialect = findDialect(lines);

    NumberTable table;
    std::optional<std::size_t> strayLine; // Text since the last row, which is harmless if no row follows.
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (isCommentOrBlank(lines[i]))
            continue;
        const Cells cells = splitCells(lines[i], dialect.separator);
        std::optional<NumberTable::Row> row = parseRow(cells, dialect.decimalMark);
        if ((!row || cells.size() != table.columns) &&
            hasLostFrequency(
                lines[i],
                lines[table.rows.empty() ? std::min(i + 1, lines.size() - 1) : table.rows.back().line - 1],
                dialect))
            failAtLine(path, lines, i);
        if (!row) {
            strayLine = table.rows.empty() ? std::nullopt : std::optional(strayLine.value_or(i));
            continue;
        }
        if (strayLine || !std::isfinite(row->first + row->second + row->third.value_or(0)))
            failAtLine(path, lines, strayLine.value_or(i));
        if (table.rows.empty())
            readHeader(table, lines, i, dialect);
        row->line = i + 1;
        table.rows.push_back(*row);
    }
    requireWholeLastLine(table, lines, dialect, path);
    if (strayLine && *strayLine == table.rows.back().line && beginsWithNumber(lines[*strayLine]))
        failAtLine(path, lines, *strayLine);
    if (table.rows.empty())
        table.preamble = std::move(text);
    return table;
}

} // namespace polewright
