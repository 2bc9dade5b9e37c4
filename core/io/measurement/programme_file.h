#pragma once

#include "core/measure/stimulus/programme.h"

#include <filesystem>

namespace polewright {

/// A 24-bit WAV with each track in its channel, in one of the layouts that players know.
/// @param isMono Otherwise a lone first channel gets a silent second one, so that it plays on the left alone.
void writeProgramme(const std::filesystem::path& path, Tracks tracks, bool isMono);

/// Our own sweep file, or another program's. @throws Error
Programme readProgramme(const std::filesystem::path& path);

} // namespace polewright
