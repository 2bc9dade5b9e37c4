#pragma once

#include "core/base/option.h"
#include "core/design/system/driver_settings.h"

namespace polewright {

using DriverOption = Option<DriverSettings>;

std::span<const DriverOption> driverOptions();

} // namespace polewright
