#pragma once

#include <filesystem>
#include <fstream>
#include <string_view>

namespace polewright {

/// In binary mode. @throws Error if the file is missing, empty or unreadable.
std::ifstream openForReading(const std::filesystem::path& path);

/// The file appears whole or not at all, and an older one stays as it was if writing fails. @throws Error
void writeWholeFile(const std::filesystem::path& path, std::string_view bytes);

/// Finds out before long work whether its result could be written. @throws Error
void requireWritable(const std::filesystem::path& path);

} // namespace polewright
