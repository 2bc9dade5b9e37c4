#pragma once

#include "audio/devices/backend.h"

namespace polewright {

/// Opens all of the device's channels in its own positions, so that the server has nothing to remix. The
/// stream ends rather than move to another device. @throws Error
std::unique_ptr<Stream> startServerStream(const Port& port, Direction direction, double latencySeconds,
                                          std::shared_ptr<StreamCallback> callback);

} // namespace polewright
