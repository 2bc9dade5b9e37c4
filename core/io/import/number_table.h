#pragma once

#include "core/io/import/cells.h"

namespace polewright {

/// Rows of numbers in a text, with what stands above them. It points into the text's lines.
struct NumberTable {
    struct Row {
        std::size_t line = 0; ///< From 1.
        double first = 0;
        double second = 0;
        std::optional<double> third;
    };
    /// Columns count from 0, after the empty ones on the left.
    struct Choice {
        std::size_t first = 0;
        std::size_t second = 1;
        std::optional<std::size_t> third;
        bool mayHaveGaps = false; ///< Of several curves, one may be shorter than the others.
    };

    Dialect dialect;
    Lines lines; ///< Its own: from its headings to the next table's.
    std::size_t linesBefore = 0;
    std::size_t firstRow = 0; ///< Among its own lines.
    std::size_t indent = 0;
    std::vector<std::vector<double>> sample; ///< By column: values from all over the table.
    /// The last lines above the rows, as cells, the nearest first. Only those that fit the columns.
    std::vector<std::vector<std::string>> headings;

    [[nodiscard]] std::size_t columns() const { return sample.size(); }
    /// The line's cells, each at its column's place.
    [[nodiscard]] Cells alignedCells(std::string_view line) const;
    /// The nearest line above the rows that holds any words, without its comment marks.
    [[nodiscard]] std::string_view lastHeaderLine() const;

    /// Text above and below the rows is passed over; text between them is an error, unless it is a comment.
    /// @return Finite rows. @param path Only for messages. @throws Error naming the line.
    [[nodiscard]] std::vector<Row> read(const Choice& choice, const std::filesystem::path& path) const;
};

/// Most texts hold one table, or none. Another begins where the first column starts over after a gap.
std::vector<NumberTable> findTables(Lines lines, Dialect dialect);

} // namespace polewright
