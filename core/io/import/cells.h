#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Lines of text as cells and numbers, in whatever way a program or a locale writes them.
namespace polewright {

using Lines = std::span<const std::string_view>;
using Cells = std::vector<std::string_view>;

struct Dialect {
    char separator = ' '; ///< A space stands for any run of blanks.
    char decimalMark = '.';
    bool hasUnits = false; ///< Numbers are followed by Hz, kHz or dB.

    /// Without quotes, blanks, and the empty cells at either end.
    [[nodiscard]] Cells cellsOf(std::string_view line) const;
    /// How many empty cells the line begins with.
    [[nodiscard]] std::size_t indentOf(std::string_view line) const;
    /// Thousands may be grouped by the other mark, a space or an apostrophe, but only in threes. 2k is 2000.
    [[nodiscard]] std::optional<double> numberIn(std::string_view cell) const;
    /// Whether the cells begin with a number, and the next that is not empty is one too.
    [[nodiscard]] bool isRow(const Cells& cells) const;
};

/// The dialect under which most lines are rows of numbers.
/// @param isInKilohertz Small frequencies are then no reason for doubt. @throws AmbiguousFile
Dialect findDialect(Lines lines, std::optional<char> decimalMark, bool isInKilohertz,
                    const std::filesystem::path& path);

/// Without typographic minus signs and spaces, as word processors and spreadsheets write them.
std::string withPlainSigns(std::string text);

/// A line that a spreadsheet has saved as one cell, without its quotes. Any other stays as it is.
std::string_view withoutOuterQuotes(std::string_view line);

bool beginsWithNumber(std::string_view line);
bool isCommentOrBlank(std::string_view line);

/// A number with either decimal mark, where there are no thousands to group.
std::optional<double> numberWithEitherMark(std::string_view text);

} // namespace polewright
