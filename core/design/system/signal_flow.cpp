#include "core/design/system/signal_flow.h"

#include "core/base/text.h"
#include "core/design/preparation/preparation.h"
#include "core/signal/curve.h"

#include <set>

namespace polewright {
namespace {

bool isOn(const std::vector<OutputId>& side, const Output& output)
{
    return std::ranges::count(side, output.id) > 0;
}

/// @param visited Ends the search where crossovers lead in a circle.
void collectInputs(const System& system, const Output& output, std::set<OutputId>& visited,
                   std::set<SpeakerPosition>& played)
{
    played.insert(output.plays.begin(), output.plays.end());
    if (!output.plays.empty() || !visited.insert(output.id).second)
        return;
    for (const Crossover& crossover : system.crossovers) {
        if (!isOn(crossover.low, output))
            continue;
        played.insert(SpeakerPosition::LFE);
        for (const OutputId high : crossover.high)
            collectInputs(system, system.output(high), visited, played);
    }
}

bool playsInput(const System& system, const Output& output, SpeakerPosition input)
{
    return std::ranges::count(inputsPlayedBy(system, output), input) > 0;
}

Protection highPassesOf(const System& system, const Output& output)
{
    Protection filters;
    for (const Crossover& crossover : system.crossovers) {
        if (isOn(crossover.high, output))
            filters.push_back({true, crossover.frequencyHz.lowest, crossover.type});
    }
    if (const std::optional<double>& safeHz = output.safeFromHz;
        safeHz &&
        std::ranges::none_of(filters, [&](const auto& each) { return each.frequencyHz >= *safeHz; }))
        filters.push_back({true, *safeHz, {}});
    return filters;
}

/// Those of the crossovers that hand this input over, and a driver's own, as in a two-and-a-half-way. Any
/// other input, such as LFE, gets the highest one.
Protection lowPassesOf(const System& system, const Output& output, SpeakerPosition input)
{
    Protection own;
    Protection all;
    for (const Crossover& crossover : system.crossovers) {
        if (!isOn(crossover.low, output))
            continue;
        all.push_back({false, crossover.frequencyHz.highest, crossover.type});
        const auto playsIt = [&](OutputId high) { return playsInput(system, system.output(high), input); };
        const bool isOwn = crossover.high.empty() && output.role != Role::Subwoofer;
        if ((isOwn || std::ranges::any_of(crossover.high, playsIt)) &&
            std::ranges::count(own, all.back()) == 0)
            own.push_back(all.back());
    }
    return own.empty() && !all.empty() ? Protection{std::ranges::max(all, {}, &CrossoverFilter::frequencyHz)}
                                       : own;
}

InputRoute routeFrom(const System& system, std::size_t input)
{
    const bool isRaised = system.inputs[input] == SpeakerPosition::LFE && system.inputs.size() > 1 &&
                          system.subwoofers().size() < system.outputs.size();
    return {input, isRaised ? dbToGain(system.lfeGainDb) : 1};
}

/// Takes record a device as "ALSA: its name". Beyond stereo, ALSA's channels are in an order of its own.
ChannelLayout recordedPositionsOf(const System& system)
{
    const std::vector<int> channels = mapped(system.outputs, std::mem_fn(&Output::deviceChannel));
    const auto wasOn = [&](std::string_view part) {
        return std::ranges::all_of(system.outputs, [&](const Output& output) {
            return !output.measurements.empty() &&
                   contains(output.measurements.front()->take.outputDevice, part);
        });
    };
    const int highest = std::ranges::max(channels);
    if (std::ranges::min(channels) == 0 || highest > 8 || (highest < 5 && !wasOn("surround")) ||
        std::set(channels.begin(), channels.end()).size() < channels.size())
        return ChannelLayout(channels.size());
    const auto inOrder = [&](ChannelOrder order) {
        const ChannelLayout layout = usualLayout(highest <= 6 ? 6 : 8, order);
        return mapped(channels, [&](int channel) { return layout[channel - 1]; });
    };
    // Some cards follow WAVE under ALSA too, which the loudspeakers' names then tell.
    const auto namesAgreeing = [&](const ChannelLayout& positions) {
        return std::ranges::count_if(system.outputs, [&](const Output& output) {
            const std::optional<SpeakerPosition> named = positionSuggestedBy(output.name);
            return named && placeIn({positions[system.placeOf(output.id)]}, *named);
        });
    };
    const ChannelLayout alsa = inOrder(ChannelOrder::Alsa);
    const ChannelLayout wave = inOrder(ChannelOrder::Wave);
    if (namesAgreeing(alsa) != namesAgreeing(wave))
        return namesAgreeing(alsa) > namesAgreeing(wave) ? alsa : wave;
    return wasOn("ALSA") ? alsa : ChannelLayout(channels.size());
}

} // namespace

std::vector<SpeakerPosition> inputsPlayedBy(const System& system, const Output& output)
{
    std::set<OutputId> visited;
    std::set<SpeakerPosition> played;
    collectInputs(system, output, visited, played);
    std::vector<SpeakerPosition> inputs = system.inputs;
    std::erase_if(inputs, [&](SpeakerPosition input) { return !played.contains(input); });
    return inputs;
}

std::vector<std::size_t> playersOf(const System& system, SpeakerPosition input)
{
    std::vector<std::size_t> players;
    for (std::size_t i = 0; i < system.outputs.size(); ++i) {
        if (playsInput(system, system.outputs[i], input))
            players.push_back(i);
    }
    return players;
}

bool hasSums(const System& system)
{
    return (system.bass.hasSupport && system.inputs.size() > 1) ||
           std::ranges::any_of(system.inputs,
                               [&](SpeakerPosition input) { return playersOf(system, input).size() > 1; });
}

std::vector<Branch> branchesOf(const System& system, const Output& output)
{
    std::vector<Branch> branches;
    for (std::size_t i = 0; i < system.inputs.size(); ++i) {
        const SpeakerPosition input = system.inputs[i];
        if (!playsInput(system, output, input))
            continue;
        Protection protection = highPassesOf(system, output);
        std::ranges::copy(lowPassesOf(system, output, input), std::back_inserter(protection));
        const auto same = std::ranges::find(branches, protection, &Branch::protection);
        (same != branches.end() ? *same : branches.emplace_back(Branch{{}, protection}))
            .routes.push_back(routeFrom(system, i));
    }
    return branches;
}

Branch supportBranchOf(const System& system, const Output& output, std::size_t input)
{
    Protection protection = highPassesOf(system, output);
    std::ranges::copy(lowPassesOf(system, output, system.inputs[input]), std::back_inserter(protection));
    protection.push_back({false, highestSupportHz, {}});
    return {{routeFrom(system, input)}, protection};
}

Band passbandOf(const System& system, const Output& output)
{
    // There a fourth-order pair leaves an eighth of the sum to this side.
    constexpr double edgeDb = -18;
    constexpr double ampleRateHz = 768'000;
    const std::vector<Branch> branches = branchesOf(system, output);
    Band band{std::numeric_limits<double>::infinity(), 0};
    for (const Branch& branch : branches) {
        Band own = allFrequencies;
        for (const CrossoverFilter& filter : branch.protection) {
            const BiquadRows rows = protectionRows({filter}, ampleRateHz);
            double edgeHz = filter.frequencyHz;
            for (int step = 0; step < 48 && gainToDb(responseOf(rows, edgeHz, ampleRateHz)) > edgeDb; ++step)
                edgeHz *= std::exp2((filter.isHighPass ? -1.0 : 1.0) / 24);
            edgeHz = roundedToDigits(edgeHz, 3);
            own = own.within(filter.isHighPass ? Band{edgeHz, own.highHz} : Band{0, edgeHz});
        }
        band = {std::min(band.lowHz, own.lowHz), std::max(band.highHz, own.highHz)};
    }
    return branches.empty() ? allFrequencies : band.within({output.safeFromHz.value_or(0), band.highHz});
}

ChannelLayout positionsOf(const System& system)
{
    if (!system.isDescribed() && !system.outputs.empty())
        return recordedPositionsOf(system);
    return mapped(system.outputs, [&](const Output& output) -> std::optional<SpeakerPosition> {
        if (output.role == Role::Subwoofer)
            return SpeakerPosition::LFE;
        std::vector<SpeakerPosition> played = inputsPlayedBy(system, output);
        std::erase(played, SpeakerPosition::LFE);
        return output.role == Role::Main && played.size() == 1 ? std::optional(played.front()) : std::nullopt;
    });
}

SystemFilter routedFilter(const System& system, std::vector<FilterChannel> channels)
{
    const ChannelLayout positions = positionsOf(system);
    const ChannelLayout inputs(system.inputs.begin(), system.inputs.end());
    bool isIndependent = !system.isDescribed() || inputs.size() == channels.size();
    for (std::size_t i = 0; i < positions.size(); ++i) {
        channels[i].name = system.outputs[i].name;
        channels[i].outputChannel = channels[i].output = system.outputs[i].deviceChannel();
        channels[i].position = positions[i] ? positions[i] : channels[i].position;
        const std::vector<Branch> branches = branchesOf(system, system.outputs[i]);
        for (std::size_t k = 0; k < branches.size(); ++k) {
            FilterChannel& channel = k == 0 ? channels[i] : channels.emplace_back(channels[i]);
            channel.routes = branches[k].routes;
            channel.protection = branches[k].protection;
            isIndependent = isIndependent && channel.protection.empty() && !channel.isInverted &&
                            channel.routes == std::vector<InputRoute>{{channel.output - 1U}} &&
                            channel.position == inputs[channel.output - 1];
        }
    }
    // Independent channels are found by position, where a file without a mask has WAVE's order.
    if (!system.isDescribed() ||
        (isIndependent && (inputs.size() == 1 || inputs == usualLayout(inputs.size(), ChannelOrder::Wave))))
        return channels;
    return SystemFilter::routed(inputs, std::move(channels));
}

SystemFilter unequalizedFilter(const System& system, double sampleRateHz)
{
    return routedFilter(system,
                        std::vector(system.outputs.size(), FilterChannel{.filter = {sampleRateHz, {1}, {}}}));
}

} // namespace polewright
