#include "audio/take/route.h"

#include "audio/devices/demo_systems.h"
#include "audio/devices/find_port.h"
#include "core/base/message.h"

namespace polewright {

ProgrammeSettings Route::fitted(ProgrammeSettings programme) const
{
    const double rateHz = std::min(playingRateHz(), input.sampleRateHz);
    programme.sweep.band = programme.sweep.bandAt(rateHz);
    for (auto& [channel, own] : programme.outputs)
        own.band.highHz = std::min(own.band.highHz, 0.49 * rateHz);
    return programme;
}

Route findRoute(AudioSystem& audio, const MeasureSettings& settings)
{
    settings.requireConsistent();
    const double wantedRateHz = settings.sampleRateHz.value_or(48'000);
    requireSampleRate(wantedRateHz);
    Route route{.inputChannels = settings.recordedChannels()};
    if (!settings.outputDevice.empty()) {
        const Device output = audio.find(settings.outputDevice, Direction::Output);
        const int highest = std::max(
            {std::ranges::max(settings.programme.channels), settings.programme.referenceChannel.value_or(1),
             settings.programme.outputs.empty() ? 1 : settings.programme.outputs.rbegin()->first,
             settings.through ? static_cast<int>(settings.through->filter.outputCount()) : 1});
        route.output =
            findPort(audio.backendOf(output), output, Direction::Output, highest,
                     settings.sampleRateHz ? std::vector{wantedRateHz}
                                           : std::vector{wantedRateHz, output.defaultRateHz, 44'100.0});
    }

    const bool isSameDemo = settings.inputDevice == "demo" && isDemoRoom(settings.outputDevice);
    const Device input =
        audio.find(isSameDemo ? settings.outputDevice : settings.inputDevice, Direction::Input);
    if (route.output && route.output->device.isSimulated != input.isSimulated)
        throw Error("\"%1\" cannot be heard by \"%2\", since only one of them is simulated. Choose two real "
                    "devices, or the demo room for both.",
                    route.output->device.name, input.name);
    if (route.output && input.isSimulated && route.output->device.index != input.index)
        throw Error(R"("%1" cannot be heard by "%2". Choose the same demo room for both.)",
                    route.output->device.name, input.name);
    route.backend = &audio.backendOf(input);
    route.input = findPort(
        *route.backend, input, Direction::Input, std::ranges::max(route.inputChannels),
        {route.output ? route.output->sampleRateHz : wantedRateHz, input.defaultRateHz, 48'000, 44'100});

    // PortAudio would join two devices too, but mends their drift by dropping samples.
    route.isDuplex = route.output && !settings.hasSeparateStreams &&
                     route.output->device.index == input.index &&
                     route.output->sampleRateHz == route.input.sampleRateHz &&
                     route.backend->supports({route.output, route.input});
    return route;
}

Route findRouteWithOutput(AudioSystem& audio, const MeasureSettings& settings)
{
    if (settings.outputDevice.empty())
        throw Error("This needs an output device of this computer. Choose one in place of another player.");
    return findRoute(audio, settings);
}

} // namespace polewright
