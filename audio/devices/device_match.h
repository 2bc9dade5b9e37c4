#pragma once

#include "audio/devices/backend.h"

#include <string_view>

namespace polewright {

/// The devices with channels in that direction which fit the text best. A label beats a name, which beats a
/// number in the list, which beats a remembered label, which beats a part of one. "default" is the system's
/// choice. A part that fits a card keeps to it, though a sound server offers that card too.
///
/// A remembered label still fits if the name has been cut at 31 characters, as Windows does, or if the system
/// has given the card another number.
std::vector<Device> bestMatches(const std::vector<Device>& devices, std::string_view text,
                                Direction direction);

} // namespace polewright
