#include "core/io/import/number_table.h"

#include "core/base/message.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace polewright {
namespace {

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
    if (cells.size() >= model.size())
        return false;
    const std::string_view usual = model[cells.size() - 1];
    return cells.back().data() - line.data() > usual.data() - fullRow.data() + std::ssize(usual);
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
        table.alignedCells(last).size() < table.alignedCells(table.lines[count - 2]).size())
        throw Error("%1 is cut off in line %2. Copy or export it again.", path, table.linesBefore + count);
}

} // namespace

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
        const Cells cells = alignedCells(lines[i]);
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

} // namespace polewright
