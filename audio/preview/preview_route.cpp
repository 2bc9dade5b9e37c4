#include "audio/preview/preview_route.h"

#include "audio/devices/find_port.h"
#include "core/base/message.h"

namespace polewright {
namespace {

std::size_t highestOutputOf(const PreviewChoices& choices, const PreviewWiring& wiring)
{
    const std::vector<RoutedOption> options = routeOptions(choices, wiring, [](const Equalization& option) {
        std::ranges::for_each(*option, requirePlayable);
        return *option;
    });
    requireSomethingToPlay(choices, options);
    std::size_t highest = 0;
    for (const RoutedOption& option : options)
        highest = std::max(highest, option.filter.outputCount());
    return highest;
}

} // namespace

PreviewRoute findPreviewRoute(AudioSystem& audio, const PreviewSettings& settings, const Music* music,
                              const PreviewChoices& choices)
{
    const Device output = audio.find(settings.outputDevice, Direction::Output);
    PreviewRoute route{&audio.backendOf(output)};
    PreviewCallback::Layout& layout = route.layout;
    std::optional<Device> input;
    if (music == nullptr) {
        input = audio.find(settings.inputDevice, Direction::Input);
        if (input->isSimulated != output.isSimulated)
            throw Error("\"%1\" cannot be played on \"%2\", since only one of them is simulated. Choose two "
                        "real devices.",
                        input->name, output.name);
        layout.inputChannels = settings.inputChannels;
        if (layout.inputChannels.empty())
            layout.inputChannels = input->inputChannels > 1 ? std::vector{1, 2} : std::vector{1};
    }
    route.wiring = {music != nullptr ? music->layout() : ChannelLayout(layout.inputChannels.size()),
                    output.name, static_cast<std::size_t>(output.outputChannels)};
    layout.channels = route.wiring.sound.size();
    layout.outputChannels = route.wiring.openChannels = highestOutputOf(choices, route.wiring);

    const std::optional<double> ownRateHz = music != nullptr ? music->sampleRateHz() : std::nullopt;
    const double firstRateHz = ownRateHz.value_or(input.value_or(output).defaultRateHz);
    layout.output =
        findPort(*route.backend, output, Direction::Output, static_cast<int>(layout.outputChannels),
                 settings.sampleRateHz ? std::vector{*settings.sampleRateHz}
                                       : std::vector{firstRateHz, output.defaultRateHz, 48'000.0, 44'100.0});
    route.streams = {{.output = layout.output}};
    if (!input)
        return route;

    const Port inputPort = findPort(*route.backend, *input, Direction::Input,
                                    std::ranges::max(layout.inputChannels), {layout.output.sampleRateHz});
    layout.inputStreamChannels = inputPort.channels;
    constexpr double liveLatencySeconds = 0.02;
    if (const StreamConfig duplex{layout.output, inputPort, liveLatencySeconds};
        input->index == output.index && route.backend->supports(duplex)) {
        route.streams = {duplex};
    } else {
        route.streams = {{{}, inputPort, liveLatencySeconds}, {layout.output, {}, liveLatencySeconds}};
        layout.reserveFrames = toFrames(0.1, layout.output.sampleRateHz);
    }
    return route;
}

} // namespace polewright
