#pragma once

#include "core/signal/signal.h"

#include <filesystem>
#include <string>

namespace polewright {

struct SoundFile {
    std::vector<Signal> channels; ///< Finite, and not empty.
    std::string takeRecord;       ///< Empty unless we wrote the file.
};

/// Any file that libsndfile reads. @param channels From 1, or none for all. @throws Error
SoundFile readSoundFile(const std::filesystem::path& path, std::vector<int> channels);

enum class SampleFormat : std::uint8_t { Float32, Pcm24 };

/// Shorter channels are filled up with silence. @param path For messages.
/// @pre All have one rate. @throws Error
std::string wavBytes(const std::filesystem::path& path, std::span<const Signal> channels, SampleFormat format,
                     const std::string& comment = {});

/// The same as a file.
void writeWav(const std::filesystem::path& path, std::span<const Signal> channels, SampleFormat format,
              const std::string& comment = {}, const std::string& takeRecord = {});

} // namespace polewright
