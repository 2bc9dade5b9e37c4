#pragma once

#include "core/design/system/system.h"

// The angles of a polar measurement, as users type them.
namespace polewright {

/// Angles and FROM:TO:STEP, between commas or spaces: "0:60:15, 90". @throws UsageError
std::vector<double> parseAngles(std::string_view text);
/// Those of one plane, as that reads them.
std::string formatAngles(std::span<const Seat> seats, bool isVertical);

/// The axis, the other horizontal angles, and the vertical ones. What both planes share is measured once.
std::vector<Seat> seatsAtAngles(std::span<const double> horizontalDeg, std::span<const double> verticalDeg);

} // namespace polewright
