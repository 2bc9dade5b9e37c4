#include "core/io/reports/text_table.h"

#include <algorithm>

namespace polewright {
namespace {

/// The letters of a UTF-8 text, of which a user's name may have some with several bytes.
std::size_t widthOf(std::string_view text)
{
    return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; });
}

} // namespace

std::string alignedText(std::span<const TextRow> rows)
{
    std::size_t titleWidth = 16;
    std::vector<std::size_t> widths;
    for (const TextRow& row : rows) {
        titleWidth = std::max(titleWidth, widthOf(row.title));
        widths.resize(std::max(widths.size(), row.figures.size()), 11);
        for (std::size_t i = 0; i < row.figures.size(); ++i)
            widths[i] = std::max(widths[i], widthOf(row.figures[i]) + 1);
    }
    std::string text;
    for (const TextRow& row : rows) {
        std::string line = row.title + std::string(titleWidth - widthOf(row.title), ' ');
        for (std::size_t i = 0; i < row.figures.size(); ++i)
            line.append(widths[i] - widthOf(row.figures[i]), ' ').append(row.figures[i]);
        line += "  " + row.note;
        text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

} // namespace polewright
