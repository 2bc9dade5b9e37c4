#include "audio/devices/find_port.h"

#include "core/base/message.h"

#include <algorithm>

namespace polewright {
namespace {

/// A system spreads a mono stream over both loudspeakers, and knows the order of channels only in the usual
/// layouts, so these come before the least count that would do.
std::vector<int> channelCounts(int needed, int available)
{
    std::vector<int> counts;
    for (const int count : {2, 6, 8, needed, available}) {
        if (count >= needed && count <= available)
            counts.push_back(count);
    }
    return counts;
}

} // namespace

Port findPort(Backend& backend, const Device& device, Direction direction, int highestChannel,
              const std::vector<double>& ratesHz)
{
    const bool isInput = direction == Direction::Input;
    if (highestChannel > device.channels(direction))
        throw Error(isInput ? "\"%1\" has no input channel %2. Choose one from 1 to %3."
                            : "\"%1\" has no output channel %2. Choose one from 1 to %3.",
                    device.name, highestChannel, device.channels(direction));
    // A sound server takes any rate, but resamples all except the device's own.
    std::vector<double> orderedHz = ratesHz;
    if (!device.serverName.empty())
        std::ranges::stable_partition(orderedHz,
                                      [&](double rateHz) { return rateHz == device.defaultRateHz; });
    for (const double rateHz : orderedHz) {
        for (const int channels : channelCounts(highestChannel, device.channels(direction))) {
            const Port port{device, channels, rateHz};
            if (backend.supports(isInput ? StreamConfig{.input = port} : StreamConfig{.output = port}))
                return port;
        }
    }
    throw Error("Cannot open \"%1\" at %2 Hz. Its own rate is %3 Hz: choose that, check its cable, and close "
                "other programs that use it.",
                device.name, ratesHz.front(), device.defaultRateHz);
}

} // namespace polewright
