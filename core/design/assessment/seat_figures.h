#pragma once

#include "core/design/equalizer.h"

namespace polewright {

/// The errors at each measured seat and, with three or more, what is expected at others: each seat is left
/// out in turn, and scored with an equalizer that the same method designs from the rest.
/// @return Nothing for a single seat. @throws Cancelled
std::optional<SeatFigures> seatFigures(const PreparedResponse& prepared, const Equalizer& equalizer,
                                       const Cancellation& cancellation = {});

/// The same for an equalizer that was designed with other settings than the response was prepared with.
std::optional<SeatFigures> seatFigures(const PreparedResponse& prepared, const DesignSettings& settings,
                                       const Equalizer& equalizer, const Cancellation& cancellation = {});

/// The first part alone, which takes no design.
std::optional<SeatFigures> measuredSeatFigures(const PreparedResponse& prepared,
                                               const ParallelFilter& filter);

/// The equalizer's own warnings, and one if it would not help.
std::vector<Message> adviceOn(const PreparedResponse& prepared, const Equalizer& equalizer);

} // namespace polewright
