#include "core/design/channels.h"

#include "core/signal/curve.h"

namespace polewright {

std::vector<DesignedChannel> designChannels(std::span<const MeasuredChannel> channels,
                                            DesignSettings settings, const Cancellation& cancellation)
{
    return mapped(channels, [&](const MeasuredChannel& channel) {
        const PreparedResponse prepared = prepare(channel.positions, settings);
        settings.sampleRateHz = prepared.sampleRateHz;
        return DesignedChannel{channel.name, prepared,
                               designEqualizer(prepared, methodNamed(settings.method), cancellation)};
    });
}

} // namespace polewright
