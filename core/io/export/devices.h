#pragma once

#include "core/filter/forms/rounding.h"

#include <optional>

namespace polewright {

/// What a hardware processor runs.
struct DeviceProfile {
    const char* name;
    const char* title;
    const char* format; ///< The export format that its own software reads.
    std::optional<double> sampleRateHz;
    bool hasFixedRate = false; ///< Otherwise the rate is only the usual one.
    std::optional<int> slotCount;
    std::optional<NumberFormat> numberFormat;
    std::optional<int> mostFirTaps;
};

/// The first is the custom one, which knows nothing.
std::span<const DeviceProfile> deviceProfiles();

/// @throws UsageError if there is no such device.
const DeviceProfile& deviceProfileNamed(std::string_view name);

} // namespace polewright
