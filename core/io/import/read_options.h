#pragma once

#include "core/base/message.h"
#include "core/base/option.h"

#include <cstdint>
#include <optional>
#include <span>

namespace polewright {

enum class ThirdColumn : std::uint8_t { Auto, Phase, Level };

/// What a file may leave open. Whatever is empty here is worked out from the file.
struct ReadOptions {
    int channel = 1;   ///< Of a sound file; of a table, the curve unless one is named. From 1.
    std::string curve; ///< A number from 1, or a name or part of one.
    std::optional<char> decimalMark;
    std::optional<double> hertzPerUnit;
    ThirdColumn thirdColumn = ThirdColumn::Auto;
    std::optional<double> sampleRateHz; ///< Of a file that does not tell its own.
    std::string rawFormat;              ///< If set, the file is samples without a header.
    int rawChannels = 1;
    bool ignoresLength = false;
    bool isImpulseResponse = false; ///< Even if it sounds like a recording.
    bool takesAll = false;          ///< Of a file of several whole measurements, the others too.

    bool operator==(const ReadOptions&) const = default;
};

/// A file that an option would settle, which the message names.
class AmbiguousFile : public Error {
public:
    using Error::Error;
};

class SoundIsRecording : public AmbiguousFile {
public:
    using AmbiguousFile::AmbiguousFile;
};

using ReadOption = Option<ReadOptions>;

std::span<const ReadOption> readOptionTable();

/// The index of the thing that the user chose by its number from 1, its name, or a part of only its name.
/// @param what Such as "curve". @throws Error, which lists them.
std::size_t chooseByName(std::string_view choice, std::span<const std::string> names, const Message& what,
                         const std::filesystem::path& path);

/// Such as: 1 "Left", 2 "Right"
std::string numberedNames(std::span<const std::string> names);

} // namespace polewright
