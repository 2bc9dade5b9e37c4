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
    double trimDb = 0;     ///< 0 or below.
    double delayMs = 0;    ///< 0 or above.
    int outputChannel = 0; ///< The one that it was measured on, from 1; or 0.
};

/// prepareTogether, with the same settings for all. @throws Error, Cancelled
std::vector<PreparedResponse> prepareChannels(std::span<const MeasuredChannel> channels,
                                              const DesignSettings& settings,
                                              const Cancellation& cancellation = {});

/// An equalizer for each loudspeaker by the settings' method, with its seat figures. They share the lowest of
/// their preamps. Where the measurements share a timing reference, trims and delays make them arrive equally
/// loud and together at their first positions.
/// @throws Error, Cancelled
std::vector<DesignedChannel> designChannels(std::span<const MeasuredChannel> channels,
                                            const DesignSettings& settings,
                                            const Cancellation& cancellation = {});

/// The same by any method and without the seat figures, from what prepareChannels gave.
std::vector<DesignedChannel> designPrepared(std::vector<PreparedResponse> responses, const Method& method,
                                            const Cancellation& cancellation = {});

/// The last step of both: an equalizer for each response gets the shared preamp, its trim and its delay.
std::vector<DesignedChannel> joinChannels(std::vector<PreparedResponse> responses,
                                          std::vector<Equalizer> equalizers);

} // namespace polewright
