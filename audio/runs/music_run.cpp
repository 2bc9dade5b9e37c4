#include "audio/runs/music_run.h"

#include "audio/music.h"
#include "audio/take/connection.h"
#include "audio/take/take_label.h"
#include "core/base/text.h"
#include "core/measure/quality/recording_faults.h"
#include "core/signal/time/window.h"

namespace polewright {
namespace {

Signal monoExcerpt(const std::filesystem::path& file, double seconds, double sampleRateHz, double peakDbfs)
{
    Music music(file);
    const std::size_t channels = music.channels();
    music.playAt(sampleRateHz);
    Signal excerpt{{}, sampleRateHz};
    while (excerpt.durationSeconds() < seconds) {
        const std::vector<float> block = music.next(false);
        if (block.empty())
            break;
        for (std::size_t i = 0; i < block.size(); ++i)
            (i % channels == 0 ? excerpt.samples.emplace_back() : excerpt.samples.back()) += block[i];
    }
    const double peak = peakValue(excerpt.samples);
    if (peak < 1e-4 || excerpt.durationSeconds() < 1)
        throw Error("%1 begins with silence, or is shorter than a second. Choose other music.", file);
    for (double& sample : excerpt.samples)
        sample *= dbToGain(peakDbfs) / peak;
    fadeIn(std::span(excerpt.samples).first(toFrames(0.3, sampleRateHz)));
    fadeOut(std::span(excerpt.samples).last(toFrames(0.3, sampleRateHz)));
    return excerpt;
}

} // namespace

LabInput recordMusic(AudioSystem& audio, const MeasureSettings& settings, const std::filesystem::path& file,
                     double seconds, const RunControl& control)
{
    const Route route = findRouteWithOutput(audio, settings);
    settings.programme.sweep.requireInRange();
    const double levelDbfs = settings.programme.sweep.levelDbfs;
    const Signal played = monoExcerpt(file, seconds, route.playingRateHz(), levelDbfs);
    countDown(settings.countdownSeconds, control);
    const int channel = settings.programme.channels.front();
    Connection connection(route, {{channel, played}});
    Measurement recorded{.data = recordFor(connection, played.durationSeconds() + 1, route.input.sampleRateHz,
                                           Message("Playing the music"), control)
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
