#pragma once

#include "core/base/message.h"
#include "core/measure/stimulus/sweep.h"

namespace polewright {

/// Noise in the loudspeaker's band that rises from quiet, and rests first 12 dB below the level and then at
/// it.
struct LevelCheckSignal {
    Signal signal;
    Signal period;
    Band band;
};

LevelCheckSignal makeLevelCheckSignal(const SweepSettings& sweep, double sampleRateHz);

struct LevelReport {
    double noiseDbfs = 0; ///< Of the room, in the band of the test noise.
    double levelDbfs = 0; ///< Of the test noise at its full level.
    double peakDbfs = 0;
    /// How much of the 12 dB step arrived, if both levels were clear of the noise.
    std::optional<double> riseDb;
    std::optional<Message> refusal; ///< Why a sweep would measure wrongly.
    std::optional<Message> advice;
};

/// @param recording Starts with the signal, or up to two seconds before it arrives.
LevelReport judgeLevels(const Signal& recording, const LevelCheckSignal& played);

/// For a check that was cut short.
Message clippingDuringLevelCheck();

} // namespace polewright
