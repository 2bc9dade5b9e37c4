#pragma once

#include "core/io/json.h"
#include "core/signal/take_info.h"

namespace polewright {

/// How the take was made: devices, level, date, notes, band, calibration, timing and warnings.
Json takeJson(const TakeInfo& take);

/// usable_band_hz, bands and distortion
Json qualityJson(const SweepQuality& quality);

/// What takeJson wrote. @throws std::exception if it is damaged.
TakeInfo takeFromJson(const Json& json);

} // namespace polewright
