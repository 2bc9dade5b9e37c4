#pragma once

#include <span>
#include <string>
#include <vector>

namespace polewright {

struct TextRow {
    std::string title;
    std::vector<std::string> figures;
    std::string note;
};

/// A table for a terminal: titles on the left, figures aligned right, and the notes after them.
std::string alignedText(std::span<const TextRow> rows);

} // namespace polewright
