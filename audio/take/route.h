#pragma once

#include "audio/devices/audio_system.h"
#include "audio/take/measure_settings.h"

namespace polewright {

/// The devices of a measurement, each in a format that it takes.
struct Route {
    Backend* backend = nullptr;
    std::optional<Port> output; ///< None if another player makes the sound.
    Port input;
    std::vector<int> inputChannels; ///< Those that are recorded, from 1.
    bool isDuplex = false;

    /// The output's rate, or else the input's.
    [[nodiscard]] double playingRateHz() const { return output.value_or(input).sampleRateHz; }
    /// The settings with bands that both rates can carry. @throws UsageError
    [[nodiscard]] ProgrammeSettings fitted(ProgrammeSettings programme) const;
};

/// @throws Error
Route findRoute(AudioSystem& audio, const MeasureSettings& settings);

/// The same for a run that cannot leave the playing to another player.
Route findRouteWithOutput(AudioSystem& audio, const MeasureSettings& settings);

} // namespace polewright
