#pragma once

#include "core/io/json.h"
#include "core/signal/take_info.h"

namespace polewright {

/// How the take was made: devices, level, date, notes, band, calibration, timing and warnings.
Json takeJson(const TakeInfo& take);

/// usable_band_hz, bands and distortion
Json qualityJson(const SweepQuality& quality);

/// In the units that it has in memory, unlike the percentages of a report.
Json storedQualityJson(const SweepQuality& quality);
/// @throws Error
SweepQuality storedQuality(const JsonField& field);

/// What takeJson wrote. @throws std::exception if it is damaged.
TakeInfo takeFromJson(const Json& json);

} // namespace polewright
