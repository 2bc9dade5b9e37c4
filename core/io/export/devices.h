#pragma once

#include "core/filter/forms/rounding.h"

#include <optional>

namespace polewright {

/// What a processor's own software can be set to.
struct ConsoleLimits {
    int inputs = 0;
    int outputs = 0;
    double mostDelayMs = 0;
};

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
    std::optional<ConsoleLimits> console;
};

/// The first is the custom one, which knows nothing.
std::span<const DeviceProfile> deviceProfiles();

/// @throws UsageError if there is no such device.
const DeviceProfile& deviceProfileNamed(std::string_view name);

} // namespace polewright
