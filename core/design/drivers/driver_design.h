#pragma once

#include "core/design/drivers/driver_problem.h"

namespace polewright {

/// The drivers of each active loudspeaker get the equalizers, gains, delays and polarities, and crossovers
/// with a range the frequency, that bring them to their acoustic targets and give the best sum.
/// @param rangesHz From workableRangesHz. @throws Error, Cancelled
Tuning designedDrivers(const DriverProblem::Given& given, Tuning start, std::span<const NumberRange> rangesHz,
                       const Cancellation& cancellation);

} // namespace polewright
