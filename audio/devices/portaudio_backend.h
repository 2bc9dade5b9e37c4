#pragma once

#include "audio/devices/backend.h"

namespace polewright {

/// The machine's sound devices, as they are at this moment. This may take a second. @throws Error
std::unique_ptr<Backend> makePortAudioBackend();

} // namespace polewright
