#pragma once

#include "audio/devices/backend.h"

namespace polewright {

/// The device at the first of the rates that it takes, with enough channels. @throws Error
Port findPort(Backend& backend, const Device& device, Direction direction, int highestChannel,
              const std::vector<double>& ratesHz);

} // namespace polewright
