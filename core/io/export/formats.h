#pragma once

#include "core/io/export/realization.h"
#include "core/io/files.h"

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
    [[nodiscard]] bool hasMixers() const { return target.others == OtherChannels::Silent; }
    [[nodiscard]] std::size_t outputCount() const;
    /// Null where the music's channel is passed on unchanged.
    [[nodiscard]] const RealizedChannel* numbered(std::size_t number) const;
    /// Among the channels, and so in an FIR's WAV file beside this one. From 0.
    [[nodiscard]] std::size_t placeOf(const RealizedChannel& channel) const
    {
        return &channel - channels.data();
    }
    /// The smallest usual layout in which the outputs have their positions, or else unknown ones. Two at
    /// least.
    [[nodiscard]] ChannelLayout wholeLayout() const;
};

using RenderExport = std::string(const ExportJob&);
/// The further files of a format that has its own.
using RenderBeside = std::vector<FileContents>(const ExportJob&);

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
inline constexpr unsigned mixers = 1U << 8;     ///< It holds a whole system, with its routes.
inline constexpr unsigned listsPaths = 1U << 9; ///< Its players route for themselves, so it gives each path.
inline constexpr unsigned sheet = 1U << 10;     ///< A system's routes, gains and delays go on a sheet.
inline constexpr unsigned noProtection = 1U << 11;
inline constexpr unsigned namesChannels = 1U << 12; ///< It chooses among the channels of the music.
inline constexpr unsigned waveOrder = 1U << 13;     ///< Its channels are in WAVE's order, or have its names.
inline constexpr unsigned ownInputs = 1U << 14;     ///< It can be fed mono.
inline constexpr unsigned inputsAreOutputs = 1U << 15; ///< Both are the channels of one device.
inline constexpr unsigned clipsInside = 1U << 16; ///< Even between stages with floating-point coefficients.
inline constexpr unsigned wideState = 1U << 17;   ///< In fixed point, its biquads run in double precision.
inline constexpr unsigned everyRate = 1U << 18;   ///< It is written for every usual rate, unasked.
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
    std::array<const char*, 3> loading;           ///< %1 is the file's name, and %2 the rate.
    std::array<const char*, 3> loadingOfSystem{}; ///< The lines that differ with mixers, or with a sheet.
    RenderBeside* renderBeside = nullptr;

    [[nodiscard]] bool has(unsigned trait) const { return (traits & trait) != 0; }
};

std::span<const ExportFormat> exportFormats();

/// @throws UsageError if there is no such format.
const ExportFormat& exportFormatNamed(std::string_view name);

} // namespace polewright
