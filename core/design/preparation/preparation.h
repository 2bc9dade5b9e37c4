#pragma once

#include "core/base/cancellation.h"
#include "core/base/message.h"
#include "core/design/preparation/measured_response.h"

#include <limits>
#include <memory>

namespace polewright {

inline constexpr Band allFrequencies{0, std::numeric_limits<double>::infinity()};

/// One loudspeaker as it comes to a design.
struct DesignInput {
    std::string name;
    std::span<const Measurement> positions; ///< One or more.
    DesignSettings settings;
    /// What its crossover lets through. It is corrected, and its level is found, only there.
    Band passband = allFrequencies;
};

/// A loudspeaker's goal, with what it was worked out from.
struct PreparedResponse : DesignGoal {
    MeasuredResponse measured;
    std::shared_ptr<const DesignSettings> settings; ///< As they were given.
    Band passband = allFrequencies;
    std::string loudspeaker;
    int outputChannel = 0;                           ///< The one that it was measured on, from 1; or 0.
    std::shared_ptr<const Measurement> mainPosition; ///< The first that counts, by which it is aligned.
    std::vector<Message> warnings;
};

/// @param positions One or more, of one loudspeaker.
/// @throws Error if the settings do not suit the measurements.
PreparedResponse prepare(std::span<const Measurement> positions, const DesignSettings& settings);

/// Several loudspeakers at one sample rate: the one that any of their settings name, or else the first one's.
/// Those that play the same range share their target's natural tilt and its level, so that their balance
/// stays as it is. @throws Error
std::vector<PreparedResponse> prepareTogether(std::span<const DesignInput> loudspeakers,
                                              const Cancellation& cancellation = {});

/// The same loudspeaker as if one of its seats had not been measured. It lacks the early sounds, so it serves
/// only for minimum phase. @throws Error
PreparedResponse preparedWithoutSeat(const PreparedResponse& prepared, std::size_t seat);

} // namespace polewright
