#pragma once

#include "core/base/message.h"
#include "core/design/sum/sum_alignment.h"
#include "core/filter/speaker_position.h"

#include <optional>
#include <string>

namespace polewright {

struct CrossoverFigures {
    double frequencyHz = 0;
    double phaseErrorDeg = 0; ///< From what its type asks, on average where both sides are within 12 dB.
    /// Of the sum with one side reversed. There is none where the type's sides are out of phase.
    std::optional<double> nullDepthDb;
};

/// How one active loudspeaker came out, at the main seat.
struct LoudspeakerFigures {
    SpeakerPosition input = SpeakerPosition::FL;
    Band band;
    SumFigures sum;
    std::vector<CrossoverFigures> crossovers;
};

/// Pre-ringing is the highest level more than a quarter of a millisecond before the peak, relative to that.
struct LinearPhaseFigures {
    double latencyMs = 0;
    double preRingingDb = 0;       ///< Of the sum, at the worst angle or seat.
    double driverPreRingingDb = 0; ///< Of the highest driver alone, as it is heard far off the axis.
};

struct DriverFigures {
    std::vector<LoudspeakerFigures> loudspeakers;
    std::vector<Message> misses; ///< Where a driver ends more than 1 dB from its target, and why.
    std::optional<LinearPhaseFigures> linearPhase;
};

/// An offset that was found from a measurement together.
struct FoundOffset {
    std::string output;
    std::string against;
    double offsetMs = 0;
    double errorDb = 0; ///< Like the next, that of its TogetherMatch.
    double unshiftedErrorDb = 0;
};

} // namespace polewright
