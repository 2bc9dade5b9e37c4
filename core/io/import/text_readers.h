#pragma once

#include "core/io/import/number_table.h"
#include "core/io/import/reading.h"

// The kinds of measurement that come as text. Each reader throws Error, naming the file and the line.
namespace polewright {

/// A text with plain signs, and what the user said about it.
struct TextSource {
    Lines lines;
    std::string_view head; ///< Its beginning, in lower case, with single spaces for all blanks.
    const ReadOptions& options;
    const std::filesystem::path& path;

    /// The rest of the head's line after the words.
    [[nodiscard]] std::optional<std::string_view> after(std::string_view words) const;
};

/// Any of the kinds below, told apart by content. An equalizer is refused, with what it is.
Reading readMeasurementText(std::string text, const ReadOptions& options, const std::filesystem::path& path);

/// One of the tables' curves. Rows at 0 Hz are dropped, and repeated frequencies averaged.
Reading readResponseTables(std::span<const NumberTable> tables, const TextSource& source);

Reading readDiracTarget(const TextSource& source);

/// Whether its first column is time or a sample's number.
bool holdsSamples(const NumberTable& table);
Reading readSampleTable(const NumberTable& table, const TextSource& source);

/// One sample on each line, as REW and most filter designers write them.
bool isSampleList(const TextSource& source);
Reading readSampleList(const TextSource& source);

} // namespace polewright
