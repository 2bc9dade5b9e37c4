#include "core/io/import/equalizer/filter_table.h"

#include "core/base/text.h"
#include "core/io/import/cells.h"

#include <algorithm>

namespace polewright {
namespace {

class FilterColumns {
public:
    explicit FilterColumns(std::string_view line)
    {
        const std::size_t separator = line.find_first_of("\t;,");
        m_dialect.separator = separator == std::string_view::npos ? ' ' : line[separator];
        for (const std::string_view cell : m_dialect.cellsOf(line))
            m_names.push_back(toLowerAscii(cell.substr(0, cell.find_first_of(" (["))));
    }

    [[nodiscard]] bool areOfFilters() const
    {
        return std::max({placeOf({"frequency", "freq", "fc"}), placeOf({"gain"}), placeOf({"q"})}) <
               m_names.size();
    }

    /// Empty if it is no row.
    [[nodiscard]] std::string filterLineOf(std::string_view row) const
    {
        const Cells cells = m_dialect.cellsOf(row);
        const auto cellUnder = [&](Names names, const char* before, const char* otherwise = "") {
            const std::size_t place = placeOf(names);
            return place < std::min(cells.size(), m_names.size()) && !cells[place].empty()
                       ? before + toLowerAscii(cells[place])
                       : otherwise;
        };
        if (isCommentOrBlank(row) || std::ranges::none_of(cells, beginsWithNumber))
            return {};
        std::string type = cellUnder({"type"}, "", "pk");
        std::ranges::replace(type, '_', ' ');
        const std::string state = cellUnder({"enabled"}, "");
        return (state == "false" || state == "0" || state == "off" || state == "no" ? "Filter: OFF "
                                                                                    : "Filter: ON ") +
               type + cellUnder({"frequency", "freq", "fc"}, " Fc ") + " Hz" + cellUnder({"gain"}, " Gain ") +
               cellUnder({"q"}, " Q ");
    }

private:
    using Names = std::initializer_list<std::string_view>;

    [[nodiscard]] std::size_t placeOf(Names names) const
    {
        return std::find_first_of(m_names.begin(), m_names.end(), names.begin(), names.end()) -
               m_names.begin();
    }

    Dialect m_dialect;
    std::vector<std::string> m_names;
};

} // namespace

std::optional<std::string> filterTableAsLines(std::string_view text)
{
    std::optional<FilterColumns> columns;
    std::string lines;
    for (const std::string_view line : split(text, '\n')) {
        if (!contains(line, ":") && contains(toLowerAscii(line), "gain") &&
            FilterColumns(line).areOfFilters())
            columns.emplace(line);
        else
            lines += columns && !contains(line, ":") ? columns->filterLineOf(line) : std::string(line);
        lines += '\n';
    }
    return columns ? std::optional(lines) : std::nullopt;
}

} // namespace polewright
