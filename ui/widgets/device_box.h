#pragma once

#include "audio/devices/backend.h"

#include <QComboBox>

namespace polewright {

/// The remembered device under its present name, or the system's default if none is remembered. One that is
/// missing stays chosen, so that sound never goes to another device unasked.
std::string resolvedDevice(const std::string& remembered, const std::vector<Device>& devices,
                           Direction direction);

/// Each item's data is its device's label. Returns whether the chosen one is among them.
bool fillDevices(QComboBox& box, const std::vector<Device>& devices, Direction direction,
                 const std::string& chosen);

} // namespace polewright
