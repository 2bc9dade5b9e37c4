#pragma once

#include "core/io/export/formats.h"
#include "core/io/files.h"

namespace polewright {

/// An export that is worked out and found safe, and can be shown before it is written.
struct ExportPlan {
    const ExportFormat* format = nullptr;
    std::vector<Realization> everyRate; ///< The main one first.
    std::vector<Message> warnings;
    std::vector<Message> remarks;         ///< What was done, and what the user must enter by hand.
    std::vector<Message> crossoversToSet; ///< Those of the warnings that give the values of one left out.
    std::vector<BiquadRows> inputRows; ///< What all outputs share, for a device with filters on its inputs.

    [[nodiscard]] const Realization& main() const { return everyRate.front(); }
    /// Three lines on how to load what is written under that name.
    [[nodiscard]] std::vector<Message> loading(const std::filesystem::path& path) const;
    /// Under that name, or numbered where the format holds one channel, and any FIR beside them.
    [[nodiscard]] std::vector<FileContents> files(const std::filesystem::path& path) const;
};

/// @throws UsageError if the settings contradict each other. @throws Error, Cancelled
ExportPlan planExport(const SystemFilter& designs, const ExportSettings& settings,
                      const Cancellation& cancellation = {});

} // namespace polewright
