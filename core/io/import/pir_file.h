#pragma once

#include "core/io/import/reading.h"

namespace polewright {

inline constexpr std::string_view pirSignature{"PIR\0", 4};

/// ARTA's binary impulse response. Its text becomes the notes. @throws Error
Reading readPirFile(const std::filesystem::path& path, const ReadOptions& options);

} // namespace polewright
