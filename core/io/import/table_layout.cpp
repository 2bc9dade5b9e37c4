// Where the tables of a text lie, and what their columns and headings are.
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/import/number_table.h"

#include <algorithm>
#include <cmath>

namespace polewright {
namespace {

/// A frequency, a level and a phase for each channel.
constexpr std::size_t mostColumns = 3 * static_cast<std::size_t>(limits::channels);

std::string_view withoutCommentMarks(std::string_view line)
{
    const std::size_t start = line.find_first_not_of(" \t");
    if (start == std::string_view::npos || !contains("*#%/", line.substr(start, 1)))
        return line;
    return line.substr(std::min(line.find_first_not_of(" \t*#%/"), line.size()));
}

bool hasWords(std::string_view line)
{
    return line.find_first_not_of(" \t*#%/;,\"-=_|") != std::string_view::npos;
}

/// Where blanks separate, a unit in brackets belongs to the word before it.
std::vector<std::string> headingCells(std::string_view line, const NumberTable& table)
{
    const std::string_view bare = withoutCommentMarks(line);
    const std::size_t indent = table.dialect.indentOf(bare);
    std::vector<std::string> cells(indent - std::min(indent, table.indent));
    for (const std::string_view cell : Dialect{table.dialect.separator}.cellsOf(bare)) {
        if (table.dialect.separator == ' ' && !cells.empty() &&
            (cell.starts_with('(') || cell.starts_with('[')))
            cells.back().append(" ").append(cell);
        else
            cells.emplace_back(cells.empty() ? withoutCommentMarks(cell) : cell);
    }
    if (cells.size() == table.columns() + 1 && cells.front().empty())
        cells.erase(cells.begin()); // A spreadsheet gave the comment mark a cell of its own.
    return cells;
}

void takeSample(NumberTable& table)
{
    const std::size_t count = table.lines.size() - table.firstRow;
    for (std::size_t i = table.firstRow; i < table.lines.size(); i += 1 + count / 400) {
        if (!beginsWithNumber(table.lines[i]) || !table.dialect.isRow(table.dialect.cellsOf(table.lines[i])))
            continue;
        const Cells cells = table.alignedCells(table.lines[i]);
        for (std::size_t column = 0; column < std::min(cells.size(), mostColumns); ++column) {
            if (const auto number = table.dialect.numberIn(cells[column]); number && std::isfinite(*number)) {
                table.sample.resize(std::max(table.columns(), column + 1));
                table.sample[column].push_back(*number);
            }
        }
    }
    table.sample.resize(std::max<std::size_t>(table.columns(), 2));
}

NumberTable laidOut(Lines all, std::size_t begin, std::size_t firstRow, std::size_t end, Dialect dialect)
{
    constexpr std::size_t mostHeadingLines = 4;
    NumberTable table{dialect, all.subspan(begin, end - begin), begin, firstRow - begin,
                      dialect.indentOf(all[firstRow])};
    takeSample(table);
    for (std::size_t i = table.firstRow; i-- > 0 && table.headings.size() < mostHeadingLines;) {
        if (!hasWords(table.lines[i]))
            continue;
        std::vector<std::string> cells = headingCells(table.lines[i], table);
        // A name may stand above the first of its curve's columns, and leave the last ones empty.
        const bool isAboveAnother = !table.headings.empty() && dialect.separator != ' ';
        if (cells.size() < (isAboveAnother ? 2 : table.columns()) ||
            (dialect.separator == ' ' && cells.size() > table.columns()))
            break;
        cells.resize(table.columns());
        table.headings.push_back(std::move(cells));
    }
    return table;
}

/// A title such as "2024 12" reads as a row, but the headings follow it.
bool isTitle(Lines lines, std::size_t index)
{
    const auto next =
        std::find_if(lines.begin() + static_cast<std::ptrdiff_t>(index) + 1, lines.end(), hasWords);
    const std::string text = next != lines.end() && !beginsWithNumber(*next) ? toLowerAscii(*next) : "";
    return contains(text, "hz") || contains(text, "freq");
}

} // namespace

Cells NumberTable::alignedCells(std::string_view line) const
{
    Cells cells = dialect.cellsOf(line);
    if (const std::size_t ownIndent = dialect.indentOf(line); ownIndent > indent && cells.size() < columns())
        cells.insert(cells.begin(), std::min(ownIndent - indent, columns()), {});
    return cells;
}

std::string_view NumberTable::lastHeaderLine() const
{
    for (std::size_t i = firstRow; i-- > 0;) {
        if (hasWords(lines[i]))
            return trim(withoutCommentMarks(lines[i]));
    }
    return {};
}

std::vector<NumberTable> findTables(Lines lines, Dialect dialect)
{
    const auto isRowAt = [&](std::size_t i) {
        return !isCommentOrBlank(lines[i]) && dialect.isRow(dialect.cellsOf(lines[i]));
    };
    const auto firstAt = [&](std::size_t i) {
        return dialect.numberIn(dialect.cellsOf(lines[i]).at(0)).value_or(NAN);
    };
    std::size_t firstRow = 0;
    while (firstRow < lines.size() && (!isRowAt(firstRow) || isTitle(lines, firstRow)))
        ++firstRow;
    if (firstRow == lines.size())
        return {};

    std::vector<NumberTable> tables;
    std::size_t begin = 0;
    std::size_t lastRow = firstRow;
    for (std::size_t i = firstRow + 1; i < lines.size() && tables.size() < limits::channels; ++i) {
        const bool followsGap = i > lastRow + 1;
        if (!beginsWithNumber(lines[i]) || (followsGap && !isRowAt(i)))
            continue;
        if (followsGap &&
            std::abs(firstAt(i) - firstAt(firstRow)) < 0.1 * std::abs(firstAt(lastRow) - firstAt(firstRow))) {
            // It keeps the gap's first line, so that its last row has a line end.
            tables.push_back(laidOut(lines, begin, firstRow, lastRow + 2, dialect));
            begin = lastRow + 1;
            firstRow = i;
        }
        lastRow = i;
    }
    tables.push_back(laidOut(lines, begin, firstRow, lines.size(), dialect));
    return tables;
}

} // namespace polewright
