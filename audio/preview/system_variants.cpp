#include "audio/preview/system_variants.h"

#include "core/design/refit/rate_refit.h"
#include "core/design/system/signal_flow.h"
#include "core/filter/engine/one_input.h"
#include "core/filter/sound_fit.h"
#include "core/signal/curve.h"
#include "core/signal/signal.h"

#include <functional>
#include <set>

namespace polewright {
namespace {

bool isMatrixOfEqualizers(const SystemFilter& filter)
{
    return !filter.hasProtection() && outputsIn(filter).size() < filter.size();
}

bool isMainLoudspeaker(const FilterChannel& channel)
{
    return channel.position && channel.position != SpeakerPosition::LFE;
}

double tapsLatencyMs(const ParallelFilter& filter)
{
    return filter.fir.empty() ? 0 : 1000 * static_cast<double>(peakFrame(filter.fir)) / filter.sampleRateHz;
}

/// The equalizer's mean level where the protection lets it through.
double passbandLevelDb(const FilterChannel& channel)
{
    const double rateHz = channel.filter.sampleRateHz;
    const BiquadRows rows = protectionRows(channel.protection, rateHz);
    double sumDb = 0;
    double weights = 0;
    for (const double frequencyHz : logGridHz({40, std::min(10'000.0, rateHz / 2)}, 12)) {
        const double weight = std::norm(responseOf(rows, frequencyHz, rateHz));
        sumDb += weight * gainToDb(channel.filter.responseAt(frequencyHz));
        weights += weight;
    }
    return sumDb / weights;
}

void replaceEqualizer(FilterChannel& channel, const FilterChannel& other)
{
    const FilterChannel before = channel;
    channel.filter = other.filter;
    channel.parametric = other.parametric;
    channel.trimDb += passbandLevelDb(before) - passbandLevelDb(channel);
    channel.delayMs += tapsLatencyMs(before.filter) - tapsLatencyMs(channel.filter);
    if (invertsPolarity(before.filter) != invertsPolarity(channel.filter))
        channel.isInverted = !channel.isInverted;
}

/// The highest one; or 0.
double cornerHzOf(const FilterChannel& channel, bool isHighPass)
{
    double cornerHz = 0;
    for (const CrossoverFilter& filter : channel.protection)
        cornerHz = std::max(cornerHz, filter.isHighPass == isHighPass ? filter.frequencyHz : 0);
    return cornerHz;
}

void requireCrossoversOf(const SystemFilter& system, const FilterChannel& channel)
{
    for (const bool isHighPass : {true, false}) {
        const FilterChannel* widest = nullptr;
        for (const FilterChannel& own : system) {
            if (own.output == channel.output &&
                (widest == nullptr || cornerHzOf(own, isHighPass) < cornerHzOf(*widest, isHighPass)))
                widest = &own;
        }
        if (widest == nullptr)
            continue;
        const double wantedHz = cornerHzOf(*widest, isHighPass);
        const double lowestHz = isHighPass && wantedHz > highestBassHz ? wantedHz / 2 : 1;
        if (wantedHz > 0 && cornerHzOf(channel, isHighPass) < lowestHz)
            throw Error(
                "It would go around the %1 of channel %2. Design it for the same system.",
                std::ranges::find(widest->protection, wantedHz, &CrossoverFilter::frequencyHz)->title(),
                channel.output);
    }
}

} // namespace

SystemFilter withoutEqualizers(SystemFilter filter)
{
    std::erase_if(filter.channels, std::mem_fn(&FilterChannel::isSupport));
    if (isMatrixOfEqualizers(filter)) {
        const auto isDirect = [](const FilterChannel& path) { return path.gainFrom(path.output - 1) != 0; };
        std::set<int> direct;
        for (const FilterChannel& path : filter) {
            if (isDirect(path))
                direct.insert(path.output);
        }
        std::erase_if(filter.channels, [&](const FilterChannel& path) {
            return direct.contains(path.output) && !isDirect(path);
        });
    }
    const bool isPlain = filter.others != OtherChannels::Silent && !filter.hasProtection();
    for (FilterChannel& channel : filter) {
        channel.preampDb = 0;
        if (channel.holdsCrossover)
            continue;
        // A joint design cuts a subwoofer's band as a whole, and makes up for that with its trim.
        if (const double bassDb = median(channel.filter.levelsDb(logGridHz({25, 100}, 12)));
            channel.position == SpeakerPosition::LFE && bassDb < -3)
            channel.trimDb += bassDb;
        channel.filter = {channel.filter.sampleRateHz, {1}, {}};
        channel.parametric.clear();
        if (isPlain) {
            channel.trimDb = channel.delayMs = 0;
            channel.isInverted = false;
        }
    }
    return filter;
}

std::optional<SystemFilter> withMainsEqualizers(SystemFilter system, const SystemFilter& plain)
{
    std::erase_if(system.channels, std::mem_fn(&FilterChannel::isSupport));
    ChannelLayout mains = system.inputs;
    std::erase(mains, SpeakerPosition::LFE);
    const auto hasLoudspeaker = [&](const std::optional<SpeakerPosition>& input) {
        return input && std::ranges::count(system, input, &FilterChannel::position) > 0;
    };
    if (system.others != OtherChannels::Silent || isMatrixOfEqualizers(system) || mains.empty() ||
        std::ranges::any_of(system, &FilterChannel::holdsCrossover) ||
        !std::ranges::all_of(mains, hasLoudspeaker) ||
        (plain.size() == 1 && plain.others != OtherChannels::Alike))
        return {};
    const auto measuredOn = [&](const FilterChannel& channel) {
        return std::ranges::find(plain, channel.output, &FilterChannel::outputChannel);
    };
    const bool isRecorded = std::ranges::all_of(system, [&](const FilterChannel& channel) {
        return !isMainLoudspeaker(channel) || measuredOn(channel) != plain.end();
    });
    const ChannelLayout inputs = plain.size() == system.inputs.size() ? system.inputs : mains;
    if (!isRecorded && plain.size() != 1 && plain.size() != inputs.size())
        throw Error("It has %1 channels, but the system has %2 main loudspeakers.", plain.size(),
                    mains.size());
    const SystemFilter byInput =
        isRecorded ? SystemFilter() : fitToSound(plain, inputs, Message("the system")).filter;
    for (FilterChannel& channel : system) {
        const auto input = std::ranges::find(inputs, channel.position);
        if (isMainLoudspeaker(channel) && input != inputs.end())
            replaceEqualizer(channel, isRecorded ? *measuredOn(channel) : byInput[input - inputs.begin()]);
    }
    makeDelaysCausal(system);
    return system;
}

void requireProtectionOf(const SystemFilter& system, const SystemFilter& filter)
{
    for (const FilterChannel& channel : filter) {
        if (!channel.isProtected() &&
            std::ranges::any_of(system,
                                [&](const FilterChannel& own) {
                                    return own.output == channel.output && own.holdsCrossover;
                                }) &&
            std::ranges::none_of(system, [&](const FilterChannel& own) {
                return own.output == channel.output && !own.isProtected();
            }))
            throw Error("It would go around the crossover of channel %1. Design it for the same system.",
                        channel.output);
        requireCrossoversOf(system, channel);
    }
}

void requireRoutesOf(const SystemFilter& system, const SystemFilter& filter)
{
    for (const FilterChannel& channel : filter) {
        for (const InputRoute& route : channel.routes) {
            const std::size_t input =
                std::ranges::find(system.inputs, filter.inputs[route.input]) - system.inputs.begin();
            if (!channel.isSupport && std::ranges::none_of(system, [&](const FilterChannel& own) {
                    return own.output == channel.output && own.gainFrom(input) != 0;
                }))
                throw Error("It plays something else on channel %1 than the system does. Design it for the "
                            "same system.",
                            channel.output);
        }
    }
}

std::size_t latencyFramesOf(const FilterChannel& channel)
{
    return channel.delayFrames() + (channel.filter.fir.empty() ? 0 : peakFrame(channel.filter.fir));
}

} // namespace polewright
