#pragma once

#include <filesystem>
#include <istream>
#include <memory>

namespace polewright {

/// The file's bytes; or for M4A and AAC, which libsndfile does not read, a WAV that FFmpeg has made of them.
/// @throws Error
std::unique_ptr<std::istream> openSoundBytes(const std::filesystem::path& path);

} // namespace polewright
