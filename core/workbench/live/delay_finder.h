#pragma once

#include "core/workbench/live/history.h"

#include <optional>

namespace polewright {

inline constexpr double longestLiveDelaySeconds = 2;
inline constexpr double earliestLiveDelaySeconds = -0.05;

/// How much later the measured sound's strongest arrival is than the reference, if one stands clear.
/// @param periodFrames Of a reference that repeats, which tells a delay only within its period; or else 0.
std::optional<std::ptrdiff_t> findDelayFrames(const History& reference, const History& measured,
                                              double sampleRateHz, std::size_t periodFrames);

} // namespace polewright
