#pragma once

#include "core/io/import/read_options.h"
#include "core/signal/measurement.h"

namespace polewright {

/// A measurement from a file, with what was understood of that file.
struct Reading {
    Measurement measurement;
    const char* kind = "";
    std::vector<std::string> curves; ///< A name, perhaps empty, for each curve or channel.
    std::size_t curve = 0;           ///< The one that was read.
    std::string columns;             ///< Of a table: which were taken for what.
    std::vector<Message> doubts;     ///< Guesses that the user should check.
    std::optional<Band> curtains;    ///< Of a Dirac target: the band to correct.
    std::vector<Measurement> others; ///< Where the options ask for all.

    /// The curve that the options choose. @throws Error
    std::size_t choose(const ReadOptions& options, const std::filesystem::path& path);
    /// The kind, the curve, the columns, the rate and the range, a line each.
    [[nodiscard]] std::vector<Message> description() const;
};

} // namespace polewright
