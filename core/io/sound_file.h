#pragma once

#include "core/signal/signal.h"

#include <filesystem>
#include <string>

namespace polewright {

struct SoundChannel {
    Signal signal; ///< Finite, and not empty.
    std::string comment;
};

/// One channel of any file that libsndfile reads. @param channel From 1. @throws Error
SoundChannel readSoundChannel(const std::filesystem::path& path, int channel);

enum class SampleFormat : std::uint8_t { Float32, Pcm24 };

/// A WAV file of one channel. @throws Error
void writeWav(const std::filesystem::path& path, const Signal& signal, SampleFormat format,
              const std::string& comment = {});

} // namespace polewright
