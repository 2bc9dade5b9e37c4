#include "audio/runs/level_run.h"

#include "audio/take/connection.h"
#include "core/measure/quality/recording_faults.h"
#include "core/signal/curve.h"

namespace polewright {

std::vector<LevelReport> checkLevels(AudioSystem& audio, const MeasureSettings& settings,
                                     const RunControl& control)
{
    const Route route = findRouteWithOutput(audio, settings);
    const LevelCheckSignal played =
        makeLevelCheckSignal(route.fitted(settings.programme.sweep), route.playingRateHz());
    std::vector<Signal> recorded;
    {
        Connection connection(route, {{settings.programme.channels.front(), played.signal}});
        recorded =
            recordFor(connection, played.signal.durationSeconds(), route.input.sampleRateHz,
                      Message("Checking the level"), control, [&](const Connection::Blocks& blocks) {
                          // An input may pop as it wakes, before anything plays.
                          if (connection.recordedSeconds() > 1 &&
                              std::ranges::any_of(blocks, [](const auto& block) { return isClipped(block); }))
                              throw Error("%1", clippingDuringLevelCheck());
                      });
    }
    recorded.resize(settings.inputChannels.size());
    return mapped(recorded, [&](const Signal& recording) { return judgeLevels(recording, played); });
}

} // namespace polewright
