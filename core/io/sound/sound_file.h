#pragma once

#include "core/io/import/read_options.h"
#include "core/signal/signal.h"

#include <filesystem>
#include <string>

namespace polewright {

struct SoundFile {
    std::vector<Signal> channels; ///< Finite, and not empty.
    std::string takeRecord;       ///< Empty unless we wrote the file.
    std::size_t allChannels = 0;
    std::vector<Message> doubts;
};

/// Any file that libsndfile reads. @param channels From 1, or none for all. @throws Error
SoundFile readSoundFile(const std::filesystem::path& path, std::vector<int> channels,
                        const ReadOptions& options = {});
/// The same from memory. @param path Only for messages.
SoundFile parseSoundFile(std::string bytes, const std::filesystem::path& path, std::vector<int> channels);

enum class SampleFormat : std::uint8_t { Float32, Float64, Pcm24 };

/// Shorter channels are filled up with silence. @param path For messages.
/// @pre All have one rate. @throws Error
std::string wavBytes(const std::filesystem::path& path, std::span<const Signal> channels, SampleFormat format,
                     const std::string& comment = {}, const std::string& takeRecord = {});

/// The same as a file.
void writeWav(const std::filesystem::path& path, std::span<const Signal> channels, SampleFormat format,
              const std::string& comment = {}, const std::string& takeRecord = {});

} // namespace polewright
