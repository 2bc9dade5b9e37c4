#include "core/io/import/number_table.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"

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

/// The line's cells, each at its column's place.
Cells alignedCells(std::string_view line, const NumberTable& table)
{
    Cells cells = table.dialect.cellsOf(line);
    if (const std::size_t indent = table.dialect.indentOf(line);
        indent > table.indent && cells.size() < table.columns())
        cells.insert(cells.begin(), std::min(indent - table.indent, table.columns()), {});
    return cells;
}

void takeSample(NumberTable& table)
{
    const std::size_t count = table.lines.size() - table.firstRow;
    for (std::size_t i = table.firstRow; i < table.lines.size(); i += 1 + count / 400) {
        if (!beginsWithNumber(table.lines[i]) || !table.dialect.isRow(table.dialect.cellsOf(table.lines[i])))
            continue;
        const Cells cells = alignedCells(table.lines[i], table);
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

/// Whether the line is a row whose frequency is empty or is no number, to judge by a sound row beside it.
/// Otherwise it would pass for a heading, or its level for a frequency.
bool hasLostFrequency(std::string_view line, std::string_view neighbour, Dialect dialect)
{
    const Cells cells = dialect.cellsOf(line);
    const Cells model = dialect.cellsOf(neighbour);
    if (model.size() < 3 || !dialect.isRow(model) || cells.size() < 2)
        return false;
    if (dialect.indentOf(line) > dialect.indentOf(neighbour) && dialect.isRow(cells))
        return cells.size() < model.size();
    const std::string first = toLowerAscii(cells[0]); // Columns may be headed by angles: Hz, 0, 15, 30.
    if (first.starts_with('f') || contains(first, "hz") || contains(first, "time") ||
        contains(first, "sample"))
        return false;
    return cells.size() == model.size() && !dialect.numberIn(cells[0]) &&
           dialect.isRow({cells.begin() + 1, cells.end()});
}

/// Whether the line is a row with a slip in it, such as a date that a spreadsheet made of 31.5.
bool isSpoiltRow(std::string_view line, std::string_view neighbour, Dialect dialect)
{
    const Cells cells = dialect.cellsOf(line);
    const Cells model = dialect.cellsOf(neighbour);
    if (cells.empty() || model.empty() || dialect.isRow(cells) ||
        dialect.indentOf(line) != dialect.indentOf(neighbour))
        return false;
    const double ratio = dialect.numberIn(cells[0]).value_or(0) / dialect.numberIn(model[0]).value_or(NAN);
    if (dialect.separator != ' ' && line.find(dialect.separator) != std::string_view::npos && ratio > 0.4 &&
        ratio < 2.5)
        return true;
    if (cells.size() != model.size() || cells.size() < 2)
        return false;
    const auto hasDigit = [](std::string_view cell) {
        constexpr std::string_view fullWidth = "\xEF\xBC";
        return cell.find_first_of("0123456789") < 2 || cell.starts_with(fullWidth);
    };
    if (dialect.numberIn(cells[0]) && cells[1].starts_with('#'))
        return true;
    return std::ranges::all_of(cells, hasDigit) &&
           std::ranges::any_of(cells,
                               [&](std::string_view cell) {
                                   return dialect.numberIn(cell) || toLowerAscii(cell).ends_with("hz");
                               }) &&
           !contains(line, "/");
}

/// Where blanks separate, an empty cell moves those on its right. Only their place in the line shows it.
bool hasShiftedCell(std::string_view line, std::string_view fullRow, Dialect dialect)
{
    const Cells cells = dialect.cellsOf(line);
    const Cells model = dialect.cellsOf(fullRow);
    return cells.size() < model.size() &&
           cells.back().begin() - line.begin() > model[cells.size() - 1].end() - fullRow.begin();
}

[[noreturn]] void failAtLine(const NumberTable& table, std::size_t index, const std::filesystem::path& path)
{
    throw Error("%1, line %2: \"%3\" is not a row of finite numbers. Mend or remove that line.", path,
                table.linesBefore + index + 1, excerpt(trim(table.lines[index])));
}

/// For a line beside the rows, which would otherwise pass for a title or a footer.
void requireNoBadRow(const NumberTable& table, std::size_t index, std::size_t neighbour,
                     const std::filesystem::path& path)
{
    const std::string_view line = table.lines[index];
    if (!isCommentOrBlank(line) && (hasLostFrequency(line, table.lines[neighbour], table.dialect) ||
                                    isSpoiltRow(line, table.lines[neighbour], table.dialect)))
        failAtLine(table, index, path);
}

void requireNoShiftedCell(const NumberTable& table, const std::filesystem::path& path)
{
    const Lines rows = table.lines.subspan(table.firstRow);
    const auto full = std::ranges::find_if(rows, [&](std::string_view line) {
        return beginsWithNumber(line) && table.dialect.cellsOf(line).size() == table.columns();
    });
    for (std::size_t i = 0; i < rows.size() && full != rows.end(); ++i) {
        if (beginsWithNumber(rows[i]) && hasShiftedCell(rows[i], *full, table.dialect))
            throw Error("%1, line %2: a cell is empty, and blanks alone do not tell which. Save it as CSV.",
                        path, table.linesBefore + table.firstRow + i + 1);
    }
}

/// A last line with no line end and too few cells means that the file was cut there.
void requireWholeLastLine(const NumberTable& table, std::size_t lastRow, const std::filesystem::path& path)
{
    const std::size_t count = table.lines.size();
    const std::string_view last = table.lines.back();
    if (lastRow > table.firstRow && lastRow + 2 >= count && beginsWithNumber(last) &&
        !last.ends_with(table.dialect.separator) &&
        alignedCells(last, table).size() < alignedCells(table.lines[count - 2], table).size())
        throw Error("%1 is cut off in line %2. Copy or export it again.", path, table.linesBefore + count);
}

} // namespace

std::string_view NumberTable::lastHeaderLine() const
{
    for (std::size_t i = firstRow; i-- > 0;) {
        if (hasWords(lines[i]))
            return trim(withoutCommentMarks(lines[i]));
    }
    return {};
}

std::vector<NumberTable::Row> NumberTable::read(const Choice& choice, const std::filesystem::path& path) const
{
    if (firstRow > 0)
        requireNoBadRow(*this, firstRow - 1, firstRow, path);
    if (choice.mayHaveGaps && dialect.separator == ' ')
        requireNoShiftedCell(*this, path);
    std::vector<Row> rows;
    std::size_t lastRow = firstRow;
    std::optional<std::size_t> strayLine; // Text since the last row, which is harmless if no row follows.
    for (std::size_t i = firstRow; i < lines.size(); ++i) {
        if (isCommentOrBlank(lines[i]))
            continue;
        const Cells cells = alignedCells(lines[i], *this);
        const auto cellAt = [&](std::size_t column) { return column < cells.size() ? cells[column] : ""; };
        const std::optional<double> first = dialect.numberIn(cellAt(choice.first));
        const std::optional<double> second = dialect.numberIn(cellAt(choice.second));
        const bool isGap =
            choice.mayHaveGaps && cellAt(choice.second).empty() && dialect.isRow(dialect.cellsOf(lines[i]));
        if (!isGap && !(first && second)) {
            requireNoBadRow(*this, i, lastRow, path);
            strayLine = strayLine.value_or(i);
            continue;
        }
        const Row row{linesBefore + i + 1, first.value_or(0), second.value_or(0),
                      choice.third ? dialect.numberIn(cellAt(*choice.third)) : std::nullopt};
        if (strayLine || !std::isfinite(row.first + row.second + row.third.value_or(0)))
            failAtLine(*this, strayLine.value_or(i), path);
        lastRow = i;
        if (!isGap)
            rows.push_back(row);
    }
    requireWholeLastLine(*this, lastRow, path);
    if (strayLine && *strayLine <= lastRow + 1 && beginsWithNumber(lines[*strayLine]))
        failAtLine(*this, *strayLine, path);
    return rows;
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
