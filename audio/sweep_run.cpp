#include "audio/sweep_run.h"

#include "audio/take.h"

#include <chrono>
#include <thread>

namespace polewright {
namespace {

constexpr double leadSeconds = 0.5; ///< For the device to settle.
constexpr double tailSeconds = 2.5; ///< For the latency and the room's decay.

void requireChannel(const Device& device, Direction direction, int channel)
{
    if (channel < 1 || channel > channelsOf(device, direction)) {
        throw Error(direction == Direction::Input
                        ? "\"%1\" has no input channel %2. Choose one from 1 to %3."
                        : "\"%1\" has no output channel %2. Choose one from 1 to %3.",
                    device.name, channel, channelsOf(device, direction));
    }
}

StreamConfig configFor(AudioSystem& audio, const MeasureSettings& settings)
{
    StreamConfig config{audio.find(settings.outputDevice, Direction::Output),
                        audio.find(settings.inputDevice, Direction::Input), settings.outputChannel,
                        settings.inputChannel, settings.sampleRateHz.value_or(48'000)};
    requireSampleRate(config.sampleRateHz);
    requireChannel(config.output, Direction::Output, settings.outputChannel);
    requireChannel(config.input, Direction::Input, settings.inputChannel);
    if (config.output.hostApi != config.input.hostApi) {
        throw Error("\"%1\" and \"%2\" belong to different sound systems. Choose the output and the input of "
                    "one device.",
                    config.output.label(), config.input.label());
    }
    if (!settings.sampleRateHz && !audio.backendOf(config.output).supports(config))
        config.sampleRateHz = config.output.defaultRateHz;
    return config;
}

void awaitTake(Take& take, std::size_t frames, const Device& device, const Cancellation& cancellation,
               const std::function<void(double)>& onProgress)
{
    using Clock = std::chrono::steady_clock;
    std::size_t done = 0;
    auto lastAdvance = Clock::now();
    while (!take.isFinished()) {
        std::this_thread::sleep_for(std::chrono::milliseconds(device.isSimulated ? 2 : 20));
        if (cancellation.isRequested())
            take.stop();
        if (take.framesDone() > done) {
            done = take.framesDone();
            lastAdvance = Clock::now();
            if (onProgress)
                onProgress(static_cast<double>(done) / static_cast<double>(frames));
        } else if (!device.isSimulated && Clock::now() - lastAdvance > std::chrono::seconds(5)) {
            take.stop();
            throw Error("\"%1\" has stopped. Check its cable, and measure again.", device.name);
        }
    }
    cancellation.throwIfRequested();
}

} // namespace

MeasureResult measure(AudioSystem& audio, const MeasureSettings& settings, const Cancellation& cancellation,
                      const std::function<void(double)>& onProgress)
{
    const StreamConfig config = configFor(audio, settings);
    Signal played = makeSweep(settings.sweep, config.sampleRateHz);
    const Signal sweep = played;
    played.samples.insert(played.samples.begin(), toFrames(leadSeconds, config.sampleRateHz), 0.0);
    played.samples.resize(played.samples.size() + toFrames(tailSeconds, config.sampleRateHz));

    Take take(played, config);
    {
        const std::unique_ptr<Stream> stream = audio.backendOf(config.output).start(config, take);
        awaitTake(take, played.samples.size(), config.output, cancellation, onProgress);
    }

    MeasureResult result{deconvolve(take.recording(), sweep, settings.calibration),
                         config.output.isSimulated};
    result.deconvolution.peakDelaySeconds -= leadSeconds;
    if (take.hadDropout())
        result.deconvolution.warnings.emplace_back("The sound system reported a dropout. If the response "
                                                   "looks ragged, close other programs and measure again.");
    return result;
}

Measurement measureDemoRoom(int loudspeaker, int seat, const Cancellation& cancellation)
{
    // Only the one path is wired, so that no time goes into the seats where no microphone stands.
    Simulation room = demoRoomSimulation();
    room.path = [=, path = room.path](int, int, double sampleRateHz) {
        return path(loudspeaker - 1, seat - 1, sampleRateHz);
    };
    AudioSystem audio({room});
    const MeasureSettings settings{.outputDevice = room.name, .inputDevice = room.name};
    return {Message("Demo room, seat %1", seat).text(),
            measure(audio, settings, cancellation).deconvolution.response, true};
}

} // namespace polewright
