#pragma once

#include "core/io/import/reading.h"

namespace polewright {

/// By its content.
bool isRewFile(const std::filesystem::path& path);

/// The chosen measurement of REW's .mdat, which may be an impedance. @throws Error
Reading readRewFile(const std::filesystem::path& path, const ReadOptions& options);

} // namespace polewright
