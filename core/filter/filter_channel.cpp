#include "core/filter/filter_channel.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr double leastDelayFrames = 0.02; ///< An all-pass for less would ring long at Nyquist.

} // namespace

std::size_t FilterChannel::delayFrames() const
{
    return hasExactDelay ? static_cast<std::size_t>(std::max(delayMs * filter.sampleRateHz / 1000, 0.0) +
                                                    leastDelayFrames)
                         : toFrames(delayMs / 1000, filter.sampleRateHz);
}

std::optional<BiquadRow> FilterChannel::delayAllPass() const
{
    const double fraction = delayMs * filter.sampleRateHz / 1000 - static_cast<double>(delayFrames());
    if (!hasExactDelay || fraction < leastDelayFrames)
        return std::nullopt;
    const double a1 = (1 - fraction) / (1 + fraction); // Thiran's first order.
    return BiquadRow{a1, 1, 0, a1, 0};
}

BiquadRows FilterChannel::exactRows() const
{
    BiquadRows rows = protectionRows(protection, filter.sampleRateHz);
    if (const std::optional<BiquadRow> allPass = delayAllPass())
        rows.push_back(*allPass);
    return rows;
}

std::size_t FilterChannel::exactRowsRingFrames() const
{
    const PoleSet poles = mapped(exactRows(), [](const BiquadRow& row) { return PolePair{row.a1, row.a2}; });
    return ringingOf(poles, filter.sampleRateHz).ringFrames();
}

ParallelFilter FilterChannel::filterWithGain() const
{
    ParallelFilter scaled = filter;
    scaled.scale((isInverted ? -1 : 1) * dbToGain(gainDb()));
    return scaled;
}

std::vector<Complex> FilterChannel::responseAt(std::span<const double> frequenciesHz) const
{
    const ParallelFilter equalizer = filterWithGain();
    const double rateHz = filter.sampleRateHz;
    const BiquadRows rows = exactRows();
    // A prediction may have negative delays.
    const double frames = delayMs < 0 ? delayMs * rateHz / 1000 : static_cast<double>(delayFrames());
    return mapped(frequenciesHz, [&](double frequencyHz) {
        return responseOf(rows, frequencyHz, rateHz) * equalizer.responseAt(frequencyHz) *
               std::polar(1.0, -toAngleRad(frequencyHz, rateHz) * frames);
    });
}

double FilterChannel::gainFrom(std::size_t input) const
{
    double gain = 0;
    for (const InputRoute& route : routes)
        gain += route.input == input ? route.gain : 0;
    return gain;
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
    protectionRows(channel.protection, channel.filter.sampleRateHz);
    return peakDb;
}

} // namespace polewright
