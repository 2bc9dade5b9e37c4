#pragma once

#include "core/io/project/system_file.h"

namespace polewright {

/// The horizontal and the vertical circle of a SOFA file, as one loudspeaker measured at angles.
/// @param channel The receiver, from 1. @throws Error
SystemFile readSofaSeries(const std::filesystem::path& path, int channel);

} // namespace polewright
