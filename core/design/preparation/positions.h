#pragma once

#include "core/base/cancellation.h"
#include "core/design/settings/settings.h"

namespace polewright {

/// The positions of one loudspeaker that go into a design, each as its windowed frequency response.
struct Seats {
    std::vector<Measurement> responses;
    std::vector<std::size_t> sources; ///< Each one's index among the positions.
    std::vector<Message> warnings;    ///< They name every position that was left out, or that stands out.
};

/// @throws Error if the settings do not suit the measurements.
Seats seatsOf(std::span<const Measurement> positions, const DesignSettings& settings,
              const Cancellation& cancellation);

} // namespace polewright
