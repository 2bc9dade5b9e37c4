#include "core/filter/filter_channel.h"

#include "core/base/limits.h"
#include "core/base/text.h"

namespace polewright {

ParallelFilter FilterChannel::filterWithGain() const
{
    ParallelFilter scaled = filter;
    scaled.scale(dbToGain(gainDb()));
    return scaled;
}

Message FilterChannel::title() const
{
    return name.empty() ? Message("The filter") : Message("The filter \"%1\"", excerpt(name));
}

void sharePreamp(std::span<FilterChannel> channels)
{
    const double preampDb = std::ranges::min_element(channels, {}, &FilterChannel::preampDb)->preampDb;
    for (FilterChannel& channel : channels)
        channel.preampDb = preampDb;
}

double requirePlayable(const FilterChannel& channel)
{
    const ParallelFilter filter = channel.filterWithGain();
    const double peakDb = filter.isStableAndFinite() ? filter.peakGainDb() : NAN;
    if (!std::isfinite(peakDb))
        throw Error("%1 is unstable or not finite. Design it again.", channel.title());
    if (peakDb > limits::playedGainDb)
        throw Error("%1 would boost by %2 dB, more than the limit of %3 dB. Lower its preamp_db.",
                    channel.title(), formatFixed(peakDb, 1), limits::playedGainDb);
    if (channel.delayMs > limits::playedDelayMs)
        throw Error("%1 has a delay of %2 ms, more than the limit of %3 ms. Lower its delay_ms.",
                    channel.title(), channel.delayMs, limits::playedDelayMs);
    return peakDb;
}

} // namespace polewright
