#pragma once

#include "core/design/settings/settings.h"
#include "core/design/system/system.h"
#include "core/io/export/devices.h"

namespace polewright {

/// Sets what makes a design fit the device as it is: its rate, its longest delay, and no more sections than
/// it has slots.
void designFor(const DeviceProfile& device, System& system, DesignSettings& project);

} // namespace polewright
