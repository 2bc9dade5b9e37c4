#include "audio/runs/music_run.h"

#include "audio/take/connection.h"
#include "audio/take/music_excerpt.h"
#include "audio/take/take_label.h"
#include "core/base/text.h"
#include "core/measure/quality/recording_faults.h"

namespace polewright {

LabInput recordMusic(AudioSystem& audio, const MeasureSettings& settings, const std::filesystem::path& file,
                     double seconds, const RunControl& control,
                     const std::function<void(const LiveView&)>& onView)
{
    const Route route = findRouteWithOutput(audio, settings);
    const int channel = settings.programme.channels.front();
    const SweepSettings sweep = route.fitted(settings.programme).sweepOf(channel);
    const double levelDbfs = sweep.levelDbfs;
    const Signal played = musicExcerpt(file, seconds, sweep, route.playingRateHz());
    countDown(settings.countdownSeconds, control);
    LiveFeed feed(route, settings, played, 0, false);
    feed.analyser.setSettings({.fraction = 6, .adapts = true});
    Connection connection(route, {{channel, played}});
    Measurement recorded{.data = recordFor(connection, played.durationSeconds() + 1, route.input.sampleRateHz,
                                           Message("Playing the music"), control,
                                           [&](const Connection::Blocks& blocks) {
                                               if (onView && feed.add(blocks))
                                                   onView(feed.analyser.view());
                                           })
                                     .front()};
    requireNotSilent(std::get<Signal>(recorded.data).samples);
    recorded = calibrated(std::move(recorded), settings.calibrationOf(0).curves());
    labelTake(recorded, route, settings, 0);
    recorded.name = Message("The recording").text();
    recorded.take.outputChannel = channel;
    recorded.take.levelDbfs = levelDbfs;
    const std::string name = toUtf8(file.filename());
    return {name,
            {{1, 1, std::make_shared<const Measurement>(Measurement{name, played})},
             {2, 1, std::make_shared<const Measurement>(std::move(recorded))}}};
}

} // namespace polewright
