#pragma once

#include "core/io/export/realization.h"

#include <filesystem>

namespace polewright {

/// What one file is written from.
struct ExportJob {
    ExportTarget target;
    std::span<const RealizedChannel> channels;
    std::span<const Realization> everyRate; ///< The target's rate first, and then any others.
    std::filesystem::path path;

    /// The WAV file beside this one that holds an FIR for a rate. Its name is safe in any syntax.
    [[nodiscard]] std::filesystem::path firPath(double sampleRateHz) const;
};

using RenderExport = std::string(const ExportJob&);

/// What a format can do, as flags.
namespace format_trait {
inline constexpr unsigned oneChannel = 1U << 0;   ///< Several channels give a file each.
inline constexpr unsigned noDelay = 1U << 1;      ///< The user must enter it.
inline constexpr unsigned gainField = 1U << 2;    ///< The gain stands apart from a cascade.
inline constexpr unsigned firBeside = 1U << 3;    ///< An FIR goes into a WAV file of its own.
inline constexpr unsigned severalRates = 1U << 4; ///< The player picks among them.
inline constexpr unsigned slotCount = 1U << 5;    ///< Its players hold only so many filters.
inline constexpr unsigned comments = 1U << 6;
/// It would run a cascade at a rate that it is not made for.
inline constexpr unsigned cascadeAtAnyRate = 1U << 7;
inline constexpr unsigned routing = 1U << 8; ///< It can hold a matrix.
} // namespace format_trait

/// A way to write filters for another program. To add one, write its function in a file of its own and add
/// its row in formats.cpp.
struct ExportFormat {
    const char* name;
    const char* title;
    const char* extension;
    RenderExport* render;
    std::vector<ExportForm> forms;           ///< The first is the usual one; the last suits a long FIR part.
    std::vector<NumberFormat> numberFormats; ///< The first is the usual one.
    unsigned traits = 0;
    std::array<const char*, 3> loading; ///< %1 is the file's name, and %2 the rate.

    [[nodiscard]] bool has(unsigned trait) const { return (traits & trait) != 0; }
};

std::span<const ExportFormat> exportFormats();

/// @throws UsageError if there is no such format.
const ExportFormat& exportFormatNamed(std::string_view name);

} // namespace polewright
