#include "core/io/import/equalizer/channel_paths.h"

#include "core/base/limits.h"
#include "core/filter/forms/partial_fractions.h"
#include "core/io/import/equalizer/crossover_finder.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

#include <set>
#include <utility>

namespace polewright {
namespace {

constexpr double mutedGain = 1e-9;

/// One preamp for all, with the differences as trims. Where the file sets none, nothing can clip.
void settleGains(SystemFilter& filter, bool hasGain)
{
    const double highestDb = std::ranges::max_element(filter, {}, &FilterChannel::trimDb)->trimDb;
    for (FilterChannel& channel : filter) {
        if (hasGain) {
            channel.preampDb = highestDb;
            channel.trimDb -= highestDb;
        } else if (filter.others != OtherChannels::Silent) {
            channel.preampDb = preampDbForPeak(channel.filter.peakGainDb() + channel.trimDb);
        }
    }
    if (!hasGain && filter.others == OtherChannels::Silent)
        filter.giveCommonPreamp();
}

/// The largest becomes the channel's trim and polarity.
void takeGainOutOfRoutes(FilterChannel& channel)
{
    const double gain =
        std::ranges::max(channel.routes, {}, [](InputRoute route) { return std::abs(route.gain); }).gain;
    for (InputRoute& route : channel.routes)
        route.gain /= gain;
    std::erase_if(channel.routes, [](InputRoute route) { return route.gain < 1e-6; });
    channel.trimDb = std::round(1e9 * gainToDb(gain)) / 1e9;
    channel.isInverted = gain < 0;
}

} // namespace

std::vector<ChannelPaths::Path>& ChannelPaths::pathsTo(std::size_t channel)
{
    if (!m_channels.contains(channel))
        m_channels[channel] = {{{channel, m_common.route.gain}, m_common.chain}};
    return m_channels[channel];
}

void ChannelPaths::change(Chosen channels, const std::function<void(Path&)>& edit)
{
    for (const std::size_t channel : std::set(channels.begin(), channels.end()))
        std::ranges::for_each(pathsTo(channel), edit);
    if (!channels.empty())
        return;
    for (auto& [channel, paths] : m_channels)
        std::ranges::for_each(paths, edit);
    edit(m_common);
}

void ChannelPaths::add(Chosen channels, const FilterLine& line)
{
    if (!line.row.isStable() || !std::isfinite(line.row.b0 + line.row.b1 + line.row.b2))
        throw Error("the filter is unstable or not finite");
    m_hasFilters = true;
    change(channels, [&](Path& path) {
        if (std::max(path.chain.rows.size(), path.chain.parametric.size()) == limits::sections)
            throw Error("there are more filters than the limit of %1 sections", limits::sections);
        if (line.row != BiquadRow())
            path.chain.rows.push_back(line.row);
        if (line.parametric)
            path.chain.parametric.push_back(*line.parametric);
    });
}

void ChannelPaths::amplify(Chosen channels, double gain)
{
    m_hasGain = true;
    change(channels, [=](Path& path) { path.route.gain *= gain; });
}

void ChannelPaths::delay(Chosen channels, double delayMs)
{
    change(channels, [=](Path& path) {
        path.chain.delayMs += delayMs;
        if (path.chain.delayMs > limits::playedDelayMs)
            throw Error("the delay is above the limit of %1 ms", limits::playedDelayMs);
    });
}

void ChannelPaths::convolve(Chosen channels, const std::shared_ptr<const std::vector<double>>& taps)
{
    constexpr std::size_t mostTaps = 1U << 20;
    m_hasGain = m_hasFilters = true; // The taps have their own.
    change(channels, [&](Path& path) {
        path.chain.convolutions.push_back(taps);
        std::size_t length = 0;
        for (const auto& each : path.chain.convolutions)
            length += each->size();
        if (length > mostTaps || path.chain.convolutions.size() > 16)
            throw Error("there are more than %1 taps or 16 FIR filters in series", mostTaps);
    });
}

void ChannelPaths::mix(const Mixer& mixer)
{
    std::map<std::size_t, std::vector<Path>> sums;
    std::size_t count = 0;
    for (const auto& [channel, sources] : mixer) {
        std::vector<Path>& sum = sums[channel];
        for (const InputRoute& source : sources) {
            for (const Path& path : pathsTo(source.input)) {
                const auto same = std::ranges::find_if(sum, [&](const Path& other) {
                    return other.route.input == path.route.input && other.chain == path.chain;
                });
                (same != sum.end() ? *same : sum.emplace_back(Path{{path.route.input, 0}, path.chain}))
                    .route.gain += source.gain * path.route.gain;
                if (++count > limits::channels)
                    throw Error("there are more than %1 ways from the inputs", limits::channels);
            }
        }
    }
    sums.merge(m_channels);
    m_channels = std::move(sums);
}

FilterChannel ChannelPaths::channelOf(Chain chain, bool isProtected) const
{
    FilterChannel channel{.delayMs = chain.delayMs};
    if (isProtected)
        channel.protection = takeCrossovers(chain.rows, m_sampleRateHz);
    channel.filter = parallelFormOf(chain.rows, m_sampleRateHz);
    std::vector<double> taps{1};
    for (const auto& each : chain.convolutions)
        taps = taps.size() == 1 && taps.front() == 1 ? *each : polewright::convolve(taps, *each);
    if (channel.filter.fir.size() > 16) // Far quicker than in the filter itself.
        channel.filter.fir = polewright::convolve(channel.filter.fir, std::exchange(taps, {1}));
    if (taps != std::vector<double>{1})
        channel.filter = channel.filter.followedBy(taps);
    if (chain.parametric.size() >= chain.rows.size() && chain.convolutions.empty())
        channel.parametric = chain.parametric;
    return channel;
}

/// Of several ways from one input, as one filter.
FilterChannel ChannelPaths::sumOf(std::span<const Path> paths) const
{
    const std::vector<FilterChannel> parts =
        mapped(paths, [&](const Path& path) { return channelOf(path.chain, false); });
    const FilterChannel& first = *std::ranges::min_element(parts, {}, &FilterChannel::delayFrames);
    std::size_t length = 0;
    for (const FilterChannel& part : parts)
        length = std::max(length, part.delayFrames() - first.delayFrames() + part.filter.fir.size());
    FilterChannel sum{.filter = {m_sampleRateHz, std::vector<double>(length), {}}, .delayMs = first.delayMs};
    sum.routes = {{paths.front().route.input}};
    for (std::size_t i = 0; i < parts.size(); ++i) {
        // Sections begin where the taps end, so all get equally many.
        std::vector<double> shift(length + 1 - parts[i].filter.fir.size());
        shift[parts[i].delayFrames() - first.delayFrames()] = paths[i].route.gain;
        const ParallelFilter part = parts[i].filter.followedBy(shift);
        std::ranges::transform(sum.filter.fir, part.fir, sum.filter.fir.begin(), std::plus{});
        std::ranges::copy(part.sections, std::back_inserter(sum.filter.sections));
        if (2 * sum.filter.sections.size() > limits::filterOrder)
            throw Error("the filter's order is above the limit of %1", limits::filterOrder);
    }
    return sum;
}

/// Inputs that take the same filters with the same polarity share a channel.
std::vector<FilterChannel> ChannelPaths::channelsOf(std::vector<Path> paths) const
{
    std::vector<FilterChannel> channels;
    const auto takeThose = [&](const auto& belongs) {
        const auto others = std::ranges::stable_partition(paths, belongs).begin();
        std::vector<Path> taken(paths.begin(), others);
        paths.erase(paths.begin(), others);
        return taken;
    };
    const auto inputOf = [](const Path& path) { return path.route.input; };
    for (const std::size_t input : mapped(paths, inputOf)) {
        if (std::ranges::count(paths, input, inputOf) > 1)
            channels.push_back(sumOf(takeThose([&](const Path& path) { return inputOf(path) == input; })));
    }
    while (!paths.empty()) {
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): it is erased below.
        const Path first = paths.front();
        channels.push_back(channelOf(first.chain, true));
        channels.back().routes =
            mapped(takeThose([&](const Path& path) {
                       return path.chain == first.chain && (path.route.gain < 0) == (first.route.gain < 0);
                   }),
                   std::mem_fn(&Path::route));
    }
    return channels;
}

bool ChannelPaths::settlesInPlace(std::size_t output)
{
    std::vector<Path>& paths = pathsTo(output);
    std::erase_if(paths, [](const Path& path) { return std::abs(path.route.gain) < mutedGain; });
    if (!std::ranges::all_of(paths, [](const Path& path) { return std::abs(path.route.gain) < 1e12; }))
        throw Error("its gain is above the limit of %1 dB", limits::playedGainDb);
    return !paths.empty() &&
           std::ranges::all_of(paths, [=](const Path& path) { return path.route.input == output; }) &&
           (paths.size() > 1 || paths.front().route.gain > 0);
}

SystemFilter ChannelPaths::filter(std::size_t inputs, std::size_t outputs, bool isSystem)
{
    std::vector<FilterChannel> routed;
    std::vector<FilterChannel> independent;
    bool isInPlace = inputs == outputs;
    for (std::size_t output = 0; output < outputs; ++output)
        isInPlace &= settlesInPlace(output);
    for (std::size_t output = 0; output < outputs; ++output) {
        const std::vector<Path>& paths = pathsTo(output);
        if (isInPlace) {
            independent.push_back(paths.size() > 1 ? sumOf(paths) : channelOf(paths.front().chain, false));
            independent.back().routes = {paths.size() > 1 ? InputRoute() : paths.front().route};
        }
        for (FilterChannel& channel :
             isSystem || !isInPlace ? channelsOf(paths) : std::vector<FilterChannel>()) {
            channel.output = static_cast<int>(output) + 1;
            channel.keepsPhase = true;
            channel.holdsCrossover = channel.filter.isStableAndFinite() && actsAsCrossover(channel.filter);
            routed.push_back(std::move(channel));
        }
    }
    const bool isRouted = !isInPlace || std::ranges::any_of(routed, &FilterChannel::isProtected);
    std::vector<FilterChannel>& channels = isRouted ? routed : independent;
    if (channels.empty())
        throw Error("every channel is muted");
    for (FilterChannel& channel : channels) {
        if (!channel.filter.isStableAndFinite())
            throw Error("the filter is unstable or not finite");
        takeGainOutOfRoutes(channel);
    }
    SystemFilter filter = isRouted ? SystemFilter::routed(ChannelLayout(inputs), std::move(channels))
                                   : SystemFilter(std::move(channels));
    settleGains(filter, m_hasGain);
    return filter;
}

} // namespace polewright
