#include "core/filter/system_filter.h"

#include "core/signal/curve.h"

#include <set>
#include <utility>

namespace polewright {
namespace {

/// One of the channels into an output, with all its inputs at full scale.
struct LoudestWay {
    ParallelFilter filter;
    BiquadRows protection;

    [[nodiscard]] double gainAt(double frequencyHz) const
    {
        return std::abs(filter.responseAt(frequencyHz)) *
               std::abs(responseOf(protection, frequencyHz, filter.sampleRateHz));
    }
};

LoudestWay loudestWayOf(const FilterChannel& channel)
{
    LoudestWay way{channel.filterWithGain(), protectionRows(channel.protection, channel.filter.sampleRateHz)};
    double routedGain = 0;
    for (const InputRoute& route : channel.routes)
        routedGain += std::abs(route.gain);
    way.filter.scale(routedGain);
    return way;
}

} // namespace

SystemFilter::SystemFilter(std::vector<FilterChannel> independent)
    : channels(std::move(independent)), others(OtherChannels::Unchanged)
{
    std::set<int> taken;
    const bool isRecordUsable = std::ranges::all_of(channels, [&](const FilterChannel& channel) {
        return channel.outputChannel == 0 || taken.insert(channel.outputChannel).second;
    });
    if (!isRecordUsable)
        taken.clear();
    int free = 1;
    for (FilterChannel& channel : channels) {
        while (taken.contains(free))
            ++free;
        channel.output = isRecordUsable && channel.outputChannel > 0 ? channel.outputChannel : free++;
        channel.routes = {{static_cast<std::size_t>(channel.output - 1)}};
    }
    inputs = outputs();
    if (size() == 1 && front().output <= 2 && front().position != SpeakerPosition::LFE)
        others = OtherChannels::Alike;
}

SystemFilter SystemFilter::routed(ChannelLayout inputs, std::vector<FilterChannel> channels)
{
    SystemFilter filter;
    filter.inputs = std::move(inputs);
    filter.channels = std::move(channels);
    return filter;
}

std::size_t SystemFilter::outputCount() const
{
    return empty() ? 0 : std::ranges::max_element(channels, {}, &FilterChannel::output)->output;
}

ChannelLayout SystemFilter::outputs() const
{
    ChannelLayout layout(outputCount());
    for (const FilterChannel& channel : channels)
        layout[channel.output - 1] = channel.position;
    return layout;
}

bool SystemFilter::hasProtection() const
{
    return std::ranges::any_of(channels, &FilterChannel::isProtected);
}

std::vector<Complex> SystemFilter::responseAt(std::size_t input, int output,
                                              std::span<const double> frequenciesHz) const
{
    std::vector<Complex> sum(frequenciesHz.size());
    for (const FilterChannel& channel : channels) {
        if (const double gain = channel.gainFrom(input); channel.output == output && gain != 0)
            std::ranges::transform(sum, channel.responseAt(frequenciesHz), sum.begin(),
                                   [gain](Complex before, Complex part) { return before + gain * part; });
    }
    return sum;
}

double SystemFilter::peakDb(int output) const
{
    std::vector<LoudestWay> ways;
    std::vector<double> gridHz;
    double peak = 0;
    bool isProtected = false;
    for (const FilterChannel& channel : channels) {
        if (channel.output != output)
            continue;
        const ParallelFilter& filter = ways.emplace_back(loudestWayOf(channel)).filter;
        std::ranges::copy(filter.revealingFrequenciesHz(), std::back_inserter(gridHz));
        isProtected |= !channel.protection.empty();
        if (channel.protection.empty())
            peak = std::max(peak, dbToGain(filter.peakGainDb()));
    }
    if (ways.size() < 2 && !isProtected)
        return gainToDb(peak);
    if (isProtected)
        std::ranges::copy(logGridHz({2, 0.4999 * ways.front().filter.sampleRateHz}, 48),
                          std::back_inserter(gridHz));
    std::ranges::sort(gridHz);
    gridHz.erase(std::unique(gridHz.begin(), gridHz.end()), gridHz.end());
    // A peak of the sum, or on a crossover's slope, may lie between those of its parts.
    const std::size_t steps = isProtected ? 8 : 3;
    for (std::size_t i = 0; i <= steps * (gridHz.size() - 1); ++i) {
        const double frequencyHz = std::lerp(gridHz[i / steps], gridHz[(i + steps - 1) / steps],
                                             static_cast<double>(i % steps) / static_cast<double>(steps));
        double sum = 0;
        for (const LoudestWay& way : ways)
            sum += way.gainAt(frequencyHz);
        peak = std::max(peak, sum);
    }
    return gainToDb(peak);
}

double SystemFilter::peakDb() const
{
    double highestDb = gainToDb(0);
    for (int output = 1; std::cmp_less_equal(output, outputCount()); ++output)
        highestDb = std::max(highestDb, peakDb(output));
    return highestDb;
}

void SystemFilter::giveCommonPreamp()
{
    for (FilterChannel& channel : channels)
        channel.preampDb = 0;
    channels.front().preampDb = preampDbForPeak(peakDb());
    sharePreamp(channels);
}

void requireIndependent(const SystemFilter& filter, const std::string& name)
{
    if (filter.others == OtherChannels::Silent)
        throw Error(
            "%1 has routes or crossovers. It can be played, applied, verified and exported by itself, "
            "but not used here.",
            name);
}

} // namespace polewright
