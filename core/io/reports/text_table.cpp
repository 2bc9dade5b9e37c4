#include "core/io/reports/text_table.h"

#include <algorithm>

namespace polewright {

std::string alignedText(std::span<const TextRow> rows)
{
    std::size_t titleWidth = 16;
    std::vector<std::size_t> widths;
    for (const TextRow& row : rows) {
        titleWidth = std::max(titleWidth, row.title.size());
        widths.resize(std::max(widths.size(), row.figures.size()), 11);
        for (std::size_t i = 0; i < row.figures.size(); ++i)
            widths[i] = std::max(widths[i], row.figures[i].size() + 1);
    }
    std::string text;
    for (const TextRow& row : rows) {
        std::string line = row.title;
        line.resize(titleWidth, ' ');
        for (std::size_t i = 0; i < row.figures.size(); ++i)
            line.append(widths[i] - row.figures[i].size(), ' ').append(row.figures[i]);
        line += "  " + row.note;
        text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

} // namespace polewright
