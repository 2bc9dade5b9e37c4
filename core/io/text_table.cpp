#include "core/io/text_table.h"

#include <algorithm>

namespace polewright {

std::string alignedText(std::span<const TextRow> rows)
{
    constexpr std::size_t titleWidth = 16;
    constexpr std::size_t figureWidth = 11;
    std::string text;
    for (const TextRow& row : rows) {
        std::string line = row.title;
        line.resize(std::max(titleWidth, line.size()), ' ');
        for (const std::string& figure : row.figures)
            line.append(figureWidth - std::min(figureWidth - 1, figure.size()), ' ').append(figure);
        line += "  " + row.note;
        text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

} // namespace polewright
