#include "audio/runs/level_run.h"

#include "audio/take/connection.h"
#include "core/measure/quality/recording_faults.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// Says which loudspeaker a text is about, unless there is only one.
Message aboutOutput(const MeasureSettings& settings, int channel, const Message& text)
{
    return settings.programme.channels.size() > 1 || !settings.programme.outputs.empty()
               ? Message("%1: %2", settings.titleOf(channel), text)
               : text;
}

std::vector<LevelReport> checkLevelsOf(int channel, const Route& route, const MeasureSettings& settings,
                                       const RunControl& control)
{
    const LevelCheckSignal played =
        makeLevelCheckSignal(route.fitted(settings.programme).sweepOf(channel), route.playingRateHz());
    std::vector<Signal> recorded;
    {
        Connection connection(route, settings.through
                                         ? settings.through->tracksOf(played.signal, control.cancellation)
                                         : Tracks{{channel, played.signal}});
        const auto stopIfClipped = [&](const Connection::Blocks& blocks) {
            // An input may pop as it wakes, before anything plays.
            if (connection.recordedSeconds() > 1 &&
                std::ranges::any_of(blocks, [](const auto& block) { return isClipped(block); }))
                throw Error("%1", aboutOutput(settings, channel, clippingDuringLevelCheck()));
        };
        recorded =
            recordFor(connection, played.signal.durationSeconds(), route.input.sampleRateHz,
                      aboutOutput(settings, channel, Message("Checking the level")), control, stopIfClipped);
    }
    recorded.resize(settings.inputChannels.size());
    return mapped(recorded, [&](const Signal& recording) { return judgeLevels(recording, played); });
}

} // namespace

std::vector<LevelReport> checkLevels(AudioSystem& audio, const MeasureSettings& settings,
                                     const RunControl& control)
{
    return checkLevelsOf(settings.programme.channels.front(), findRouteWithOutput(audio, settings), settings,
                         control);
}

std::vector<CheckedLevel> checkEveryLevel(AudioSystem& audio, const MeasureSettings& settings,
                                          const RunControl& control)
{
    const Route route = findRouteWithOutput(audio, settings);
    std::vector<int> channels = settings.programme.channels;
    if (const int reference = settings.programme.referenceChannel.value_or(0);
        settings.programme.outputs.contains(reference) && std::ranges::count(channels, reference) == 0)
        channels.insert(channels.begin(), reference);

    std::vector<CheckedLevel> levels;
    for (const int channel : channels) {
        const std::vector<LevelReport> reports = checkLevelsOf(channel, route, settings, control);
        for (std::size_t i = 0; i < reports.size(); ++i)
            levels.push_back({channel, i, reports[i]});
        if (std::ranges::any_of(reports,
                                [](const LevelReport& report) { return report.refusal.has_value(); }))
            break;
    }
    return levels;
}

std::vector<Message> requireGoodLevels(AudioSystem& audio, const MeasureSettings& settings,
                                       const RunControl& control)
{
    std::vector<Message> advice;
    for (const CheckedLevel& level : checkEveryLevel(audio, settings, control)) {
        if (const std::optional<Message>& refusal = level.report.refusal)
            throw Error("%1", aboutOutput(settings, level.outputChannel,
                                          Message("The level check failed at input %1. %2",
                                                  settings.inputChannels[level.microphone], *refusal)));
        if (const std::optional<Message>& own = level.report.advice)
            advice.push_back(aboutOutput(settings, level.outputChannel, *own));
    }
    return advice;
}

} // namespace polewright
