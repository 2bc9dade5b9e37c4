#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace polewright {

/// The rows of numbers in a text, whatever separates its columns and marks its decimals.
struct NumberTable {
    struct Row {
        std::size_t line = 0; ///< From 1.
        double first = 0;
        double second = 0;
        std::optional<double> third;
    };

    std::string preamble;                 ///< All that stands above the first row.
    std::vector<std::string> columnNames; ///< The last line above the rows, if it has a cell for each column.
    std::size_t columns = 0;
    std::vector<Row> rows; ///< Finite. Empty if the text holds no table.
};

/// Text above and below the table is passed over; text within it is an error, unless it is a comment.
/// @param path Only for messages. @throws Error naming the line.
NumberTable parseNumberTable(std::string text, const std::filesystem::path& path);

} // namespace polewright
