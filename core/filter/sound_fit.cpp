#include "core/filter/sound_fit.h"

#include "core/base/text.h"
#include "core/signal/curve.h"

#include <utility>

namespace polewright {
namespace {

bool namesAll(const ChannelLayout& layout)
{
    return std::ranges::all_of(layout, &ChannelLayout::value_type::has_value);
}

FilterChannel placedAt(FilterChannel channel, std::size_t place, const ChannelLayout& sound)
{
    channel.routes = {{place}};
    channel.output = static_cast<int>(place) + 1;
    channel.position = sound[place];
    return channel;
}

/// Each channel's place in the sound by its position, or nothing if one has none there.
std::vector<std::size_t> placesByPosition(const SystemFilter& filter, const ChannelLayout& sound)
{
    std::vector<std::size_t> places;
    for (const FilterChannel& channel : filter) {
        const auto place = channel.position ? placeIn(sound, *channel.position, filter.inputs) : std::nullopt;
        if (!place || std::ranges::count(places, *place) > 0)
            return {};
        places.push_back(*place);
    }
    return places;
}

SystemFilter independentOn(const SystemFilter& filter, const ChannelLayout& sound, const Message& soundName)
{
    // A sound file without a mask has WAVE's order.
    std::vector<std::size_t> places =
        placesByPosition(filter, namesAll(sound) ? sound : usualLayout(sound.size(), ChannelOrder::Wave));
    const bool isRecorded = std::ranges::count(filter, 0, &FilterChannel::outputChannel) == 0;
    const bool fitsInPlace = isRecorded && filter.outputCount() <= sound.size();
    const bool servesAll = filter.others == OtherChannels::Alike ||
                           (filter.size() == 1 && places.empty() && !fitsInPlace && sound.size() <= 2);
    if (places.empty() && !servesAll) {
        if (filter.size() != sound.size() && !fitsInPlace)
            throw Error(
                "The filter has %1 channels, but %2 has %3. Give a filter with as many, or choose one "
                "of its channels for all with --channel.",
                filter.size(), soundName, sound.size());
        places = mapped(filter, [&](const FilterChannel& channel) -> std::size_t {
            const auto isBefore = [&](int output) { return output < channel.output; };
            return fitsInPlace ? channel.output - 1
                               : std::ranges::count_if(filter, isBefore, &FilterChannel::output);
        });
    }
    const FilterChannel wire{.filter = {filter.front().filter.sampleRateHz, {1}, {}},
                             .preampDb = filter.front().preampDb}; // The shared preamp keeps the balance.
    std::vector<FilterChannel> channels;
    for (std::size_t place = 0; place < sound.size(); ++place) {
        const std::size_t own = servesAll ? 0 : std::ranges::find(places, place) - places.begin();
        channels.push_back(placedAt(own < filter.size() ? filter[own] : wire, place, sound));
    }
    return SystemFilter::routed(sound, std::move(channels));
}

/// For each input, the sound's channels that feed it.
std::vector<std::vector<InputRoute>> feedsOf(const ChannelLayout& inputs, const ChannelLayout& sound,
                                             const Message& soundName)
{
    if (inputs.size() == 1 && sound.size() == 2)
        return {{{0, 0.5}, {1, 0.5}}};
    std::vector<std::vector<InputRoute>> feeds(inputs.size());
    ChannelLayout named = sound;
    if (!namesAll(sound) && sound.size() == 2 && inputs.size() != 2)
        named = usualLayout(2, ChannelOrder::Wave);
    const auto placeOf = [&](const std::optional<SpeakerPosition>& input) {
        return input ? placeIn(named, *input, inputs) : std::nullopt;
    };
    const bool isByName = namesAll(named) && namesAll(inputs) &&
                          std::ranges::any_of(inputs, [&](auto input) { return placeOf(input).has_value(); });
    if (!isByName && sound.size() != 1 && sound.size() != inputs.size())
        throw Error("The filter has %1 inputs, but %2 has %3 channels. Give a sound with as many.",
                    inputs.size(), soundName, sound.size());
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        if (sound.size() == 1) {
            if (inputs.size() == 1 || inputs[input] != SpeakerPosition::LFE)
                feeds[input] = {{0}};
        } else if (const auto place = isByName ? placeOf(inputs[input]) : input) {
            feeds[input] = {{*place}};
        }
    }
    return feeds;
}

} // namespace

FittedFilter fitToSound(const SystemFilter& filter, const ChannelLayout& sound, const Message& soundName)
{
    if (filter.others != OtherChannels::Silent)
        return {independentOn(filter, sound, soundName), {}};
    const std::vector<std::vector<InputRoute>> feeds = feedsOf(filter.inputs, sound, soundName);
    FittedFilter fitted{SystemFilter::routed(sound, filter.channels), {}};
    std::vector<bool> isPlayed(sound.size());
    for (FilterChannel& channel : fitted.filter) {
        for (const InputRoute& route : std::exchange(channel.routes, {})) {
            for (const InputRoute& feed : feeds[route.input]) {
                channel.routes.push_back({feed.input, feed.gain * route.gain});
                isPlayed[feed.input] = true;
            }
        }
    }
    std::vector<std::string> dropped;
    for (std::size_t place = 0; place < sound.size(); ++place) {
        if (const auto& position = sound[place]; !isPlayed[place] && position)
            dropped.push_back(nameOf(*position));
    }
    if (!dropped.empty())
        fitted.warnings.emplace_back("The filter has no input for %1 of %2, which is left out.",
                                     join(dropped, ", "), soundName);
    return fitted;
}

} // namespace polewright
