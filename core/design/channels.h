#pragma once

#include "core/design/equalizer.h"

namespace polewright {

/// One loudspeaker's positions.
struct MeasuredChannel {
    std::string name;
    std::vector<Measurement> positions;
};

/// A design with what it came from.
struct DesignedChannel {
    std::string name;
    PreparedResponse prepared;
    Equalizer equalizer;
};

/// An equalizer for each loudspeaker by the settings' method, all at the first one's sample rate.
/// @throws Error, Cancelled
std::vector<DesignedChannel> designChannels(std::span<const MeasuredChannel> channels,
                                            DesignSettings settings, const Cancellation& cancellation = {});

} // namespace polewright
