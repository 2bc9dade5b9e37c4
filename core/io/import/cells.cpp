#include "core/io/import/cells.h"

#include "core/base/text.h"
#include "core/io/import/read_options.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <tuple>

namespace polewright {
namespace {

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isWhole(std::string_view cell)
{
    cell.remove_prefix(cell.starts_with('-') ? 1 : 0);
    return !cell.empty() && std::ranges::all_of(cell, isDigit);
}

/// Spreadsheets fill each line up to the widest, with a separator that need not be the table's own.
std::string_view withoutFilling(std::string_view line)
{
    return line.substr(0, line.find_last_not_of(" \t;,") + 1);
}

std::string_view bareCell(std::string_view cell, char separator)
{
    cell = trim(cell);
    if (separator == ' ' && cell.ends_with(','))
        cell.remove_suffix(1); // REW separates by a comma and a space, even with decimal commas.
    const bool isQuoted = cell.size() >= 2 && cell.starts_with('"') && cell.ends_with('"');
    return isQuoted ? trim(cell.substr(1, cell.size() - 2)) : cell;
}

/// How many letters of a unit the cell ends in.
std::size_t unitLengthOf(std::string_view cell)
{
    const std::string end = toLowerAscii(cell.substr(cell.size() - std::min<std::size_t>(cell.size(), 3)));
    if (end == "khz")
        return 3;
    return end.ends_with("hz") || end.ends_with("db") ? 2 : 0;
}

/// A spreadsheet's formats for accounts write a negative number as 12.3- or (12.3). @return Whether it was
/// one.
bool takeAccountantsMinus(std::string_view& cell)
{
    if (cell.size() > 2 && cell.starts_with('(') && cell.ends_with(')'))
        cell.remove_prefix(1);
    else if (cell.size() < 2 || !cell.ends_with('-'))
        return false;
    cell.remove_suffix(1);
    return true;
}

/// The part of their line from one cell to a later one.
std::string_view cellsAsOne(std::string_view first, std::string_view last)
{
    return {std::to_address(first.begin()), std::to_address(last.end())};
}

/// Where the comma is both the separator and the decimal mark, each number is two cells.
Cells joinedInPairs(const Cells& halves)
{
    if (halves.size() % 2 != 0 || !std::ranges::all_of(halves, isWhole))
        return halves;
    Cells cells;
    for (std::size_t i = 0; i < halves.size(); i += 2)
        cells.push_back(cellsAsOne(halves[i], halves[i + 1]));
    return cells;
}

/// How well a dialect reads a sample of the lines.
struct DialectTrial {
    Dialect dialect;
    std::size_t rows = 0;
    std::size_t modestRows = 0; ///< The second column holds levels, which never run into the thousands.
    std::vector<double> firsts;

    DialectTrial(Dialect tried, Lines sample) : dialect(tried)
    {
        for (const std::string_view line : sample) {
            const Cells cells = dialect.cellsOf(line);
            if (!dialect.isRow(cells))
                continue;
            ++rows;
            modestRows += std::abs(dialect.numberIn(cells[1]).value_or(0)) < 1000 ? 1 : 0;
            firsts.push_back(dialect.numberIn(cells[0]).value_or(0));
        }
    }

    [[nodiscard]] auto score() const
    {
        return std::tuple(rows, modestRows,
                          std::ranges::is_sorted(firsts) || std::ranges::is_sorted(firsts, std::greater{}));
    }
};

/// "20,125" reads either way. It is a fraction if that gives audio frequencies, and thousands would not.
Dialect settledMark(const DialectTrial& first, const DialectTrial& second, bool isInKilohertz,
                    const std::filesystem::path& path)
{
    const auto topOf = [](const DialectTrial& trial) { return std::ranges::max(trial.firsts); };
    const DialectTrial& small = topOf(first) <= topOf(second) ? first : second;
    const DialectTrial& large = &small == &first ? second : first;
    if (isInKilohertz || topOf(large) > 100'000 || topOf(large) == topOf(small))
        return small.dialect;
    throw AmbiguousFile(
        "%1 is ambiguous: its frequencies end at %2 Hz if \"%3\" marks decimals, and at %4 Hz if it "
        "groups thousands. Give --decimal point or --decimal comma.",
        path, topOf(small), std::string(1, small.dialect.decimalMark), topOf(large));
}

/// Whole numbers in four columns or more may be half as many columns with decimal commas. Headings tell.
Dialect settledCommas(Dialect dialect, Lines lines, Lines sample, const std::filesystem::path& path)
{
    const auto isPairs = [&](std::string_view line) {
        const Cells cells = dialect.cellsOf(line);
        return cells.size() >= 4 && !contains(line, ", ") && joinedInPairs(cells).size() < cells.size();
    };
    if (2 * std::ranges::count_if(sample, isPairs) <= std::ssize(sample))
        return dialect;
    const auto firstRow = std::ranges::find_if(lines, beginsWithNumber);
    const auto widthOf = [&](std::string_view line) { return dialect.cellsOf(line).size(); };
    const std::string_view above = firstRow == lines.begin() ? "" : *(firstRow - 1);
    const std::size_t headings = widthOf(above);
    const std::size_t cells = widthOf(*firstRow);
    if (headings > 0 && dialect.indentOf(above) + headings == dialect.indentOf(*firstRow) + cells)
        return {',', '.'}; // A column of row numbers may have no heading.
    if (headings == cells || 2 * headings == cells)
        return {',', headings == cells ? '.' : ','};
    throw AmbiguousFile(
        "%1 is ambiguous: in \"%2\", some of the commas may mark decimals. Give --decimal point or "
        "--decimal comma.",
        path, excerpt(*firstRow));
}

} // namespace

Cells Dialect::cellsOf(std::string_view line) const
{
    line = withoutFilling(line);
    Cells cells;
    bool isQuoted = false;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= line.size(); ++i) {
        const bool isEnd = i == line.size();
        if (!isEnd && line[i] == '"')
            isQuoted = !isQuoted;
        if (!isEnd && (isQuoted || (line[i] != separator && (separator != ' ' || line[i] != '\t'))))
            continue;
        const std::string_view cell = bareCell(line.substr(start, i - start), separator);
        if (hasUnits && !cell.empty() && unitLengthOf(cell) == cell.size() && !cells.empty() &&
            !cells.back().empty())
            cells.back() = cellsAsOne(cells.back(), cell);
        else if (!cell.empty() || (separator != ' ' && !cells.empty()))
            cells.push_back(cell);
        start = i + 1;
    }
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return separator == ',' && decimalMark == ',' && !contains(line, "\"") ? joinedInPairs(cells) : cells;
}

std::size_t Dialect::indentOf(std::string_view line) const
{
    const std::string_view blanks = line.substr(0, line.find_first_not_of(std::string{separator, ' ', '"'}));
    return separator == ' ' ? 0 : std::ranges::count(blanks, separator);
}

std::optional<double> Dialect::numberIn(std::string_view cell) const
{
    if (hasUnits && unitLengthOf(cell) > 0)
        cell.remove_suffix(2);
    const bool isThousands = cell.ends_with('k');
    cell = trim(cell.substr(0, cell.size() - (isThousands ? 1 : 0)));
    const char otherMark = decimalMark == '.' ? ',' : '.';
    std::string plain = takeAccountantsMinus(cell) ? "-" : "";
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
    return parseNumber(isThousands ? plain + "e3" : plain);
}

bool Dialect::isRow(const Cells& cells) const
{
    if (cells.size() < 2)
        return false;
    return numberIn(cells[0]) &&
           numberIn(*std::find_if_not(cells.begin() + 1, cells.end(), std::mem_fn(&std::string_view::empty)));
}

Dialect findDialect(Lines lines, std::optional<char> decimalMark, bool isInKilohertz,
                    const std::filesystem::path& path)
{
    constexpr std::size_t longestSampledLine = 20'000;
    std::vector<std::string_view> sample;
    for (std::size_t i = 0; i < lines.size(); i += 1 + lines.size() / 2000) {
        if (beginsWithNumber(lines[i]))
            sample.push_back(lines[i].substr(0, longestSampledLine));
    }
    const auto namesUnit = [](std::string_view line) {
        return std::ranges::any_of(split(line, ' '), unitLengthOf) || unitLengthOf(withoutFilling(line)) > 0;
    };
    const bool hasUnits = 3 * std::ranges::count_if(sample, namesUnit) > 2 * std::ssize(sample);
    std::vector<DialectTrial> trials;
    for (const char separator : {'\t', ';', ' ', ',', '|'}) {
        for (const char mark : {'.', ','}) {
            if (mark == decimalMark.value_or(mark))
                trials.emplace_back(Dialect{separator, mark, hasUnits}, sample);
        }
    }
    const auto best = std::ranges::max_element(trials, {}, &DialectTrial::score);
    if (decimalMark || best->rows == 0)
        return best->dialect;
    const DialectTrial& other = trials[(best - trials.begin()) ^ 1];
    if (best->dialect.separator == ',' && !hasUnits && !contains(sample.back(), "\"") &&
        !contains(sample.back(), "."))
        return settledCommas({',', '.'}, lines, sample, path);
    return other.score() == best->score() ? settledMark(*best, other, isInKilohertz, path) : best->dialect;
}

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

std::string_view withoutOuterQuotes(std::string_view line)
{
    const std::string_view filled = withoutFilling(line);
    return filled.starts_with('"') && filled.find('"', 1) == filled.size() - 1
               ? filled.substr(1, filled.size() - 2)
               : line;
}

bool beginsWithNumber(std::string_view line)
{
    const auto first = line.find_first_not_of(" \t\",;+-.");
    return first != std::string_view::npos && isDigit(line[first]);
}

bool isCommentOrBlank(std::string_view line)
{
    const auto first = line.find_first_not_of(" \t\",;");
    if (const std::string_view word = line.substr(0, line.find_first_of(" \t,;"));
        line.starts_with('#') && word.size() > 3 && (word.ends_with('!') || word == "#N/A"))
        return false; // A spreadsheet's error, such as #DIV/0!
    return first == std::string_view::npos || contains("*#%/", line.substr(first, 1)) ||
           (line.starts_with(';') && !beginsWithNumber(line));
}

std::optional<double> numberWithEitherMark(std::string_view text)
{
    std::string plain(trim(text));
    std::ranges::replace(plain, ',', '.');
    return parseNumber(plain);
}

} // namespace polewright
