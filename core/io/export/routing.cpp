#include "core/io/export/routing.h"

#include "core/base/text.h"
#include "core/filter/sound_fit.h"
#include "core/io/export/review.h"
#include "core/io/export/run_response.h"
#include "core/signal/curve.h"

#include <set>
#include <utility>

namespace polewright {
namespace {

constexpr int lfeInWave = 4;
constexpr int lfeInAlsa = 6;

void moveToOutput(FilterChannel& channel, int output)
{
    channel.output = channel.outputChannel = output;
}

void leaveProtectionToDevice(SystemFilter& filter, ExportPlan& plan)
{
    for (FilterChannel& channel : filter) {
        const std::string name = labelOf(channel, channel.output);
        for (const CrossoverFilter& crossover : std::exchange(channel.protection, {}))
            plan.crossoversToSet.emplace_back(
                "%1, on output %2: set a %3 in your device before you play anything.", name, channel.output,
                crossover.title());
    }
    std::ranges::copy(plan.crossoversToSet, std::back_inserter(plan.warnings));
}

/// A subwoofer alone on the sixth channel may as well be on any sound card's, so it takes two to tell.
void takeWaveOrder(SystemFilter& filter, ExportPlan& plan)
{
    const std::size_t count = filter.outputCount() <= 6 ? 6 : 8;
    const ChannelLayout alsa = usualLayout(count, ChannelOrder::Alsa);
    const ChannelLayout wave = usualLayout(count, ChannelOrder::Wave);
    std::vector<int> outputs;
    std::set<int> moved;
    for (const FilterChannel& channel : filter) {
        const auto& position = channel.position;
        if (!position || placeIn(alsa, *position) != channel.output - 1U)
            return;
        outputs.push_back(static_cast<int>(placeIn(wave, *position).value_or(0)) + 1);
        if (outputs.back() != channel.output)
            moved.insert(channel.output);
    }
    if (moved == std::set{lfeInAlsa})
        plan.remarks.emplace_back(
            "The subwoofer stays on channel 6, which is LFE under ALSA. In WAVE's order, LFE is channel 4.");
    if (moved.size() < 2 || filter.outputCount() <= 4)
        return;
    for (std::size_t i = 0; i < filter.size(); ++i)
        moveToOutput(filter[i], outputs[i]);
    plan.remarks.emplace_back("The outputs are in ALSA's order, and are exported by position: FL FR FC LFE, "
                              "and then the surrounds.");
}

void placeLoneChannel(SystemFilter& filter, const ExportSettings& settings, ExportPlan& plan)
{
    FilterChannel& channel = filter.front();
    if (!plan.format->has(format_trait::namesChannels)) {
        if (filter.others == OtherChannels::Unchanged)
            plan.remarks.emplace_back("This equalizer is for one loudspeaker, which the format cannot say. "
                                      "Give it no other channel.");
        filter.others = OtherChannels::Alike;
    } else if (settings.outputChannel) {
        moveToOutput(channel, *settings.outputChannel);
        filter.others = OtherChannels::Unchanged;
    } else if (filter.others == OtherChannels::Unchanged && channel.outputChannel == 0) {
        moveToOutput(channel, lfeInWave);
        plan.warnings.emplace_back("The subwoofer's channel is not known, so LFE is taken: channel 4. If it "
                                   "is on another, give that as the output channel (--output-channel).");
    }
    if (filter.others == OtherChannels::Unchanged && channel.preampDb < -0.05)
        plan.remarks.emplace_back("Only channel %1 is filtered. Its preamp makes it %2 dB softer beside the "
                                  "others, so turn its amplifier up by as much.",
                                  channel.output, formatFixed(-channel.preampDb, 1));
}

/// A lone input is fed from a stereo pair. Equalizer APO has the channels of a Windows device.
ChannelLayout playerInputsFor(const SystemFilter& filter, const ExportFormat& format)
{
    if (filter.inputs.size() == 1 && !format.has(format_trait::ownInputs))
        return usualLayout(2, ChannelOrder::Wave);
    if (!format.has(format_trait::inputsAreOutputs))
        return filter.inputs;
    for (const std::size_t count : {2U, 4U, 6U, 8U}) {
        ChannelLayout layout = usualLayout(count, ChannelOrder::Wave);
        const auto isThere = [&](const auto& input) {
            return input && placeIn(layout, *input, filter.inputs);
        };
        if (count >= std::min<std::size_t>(filter.outputCount(), 8) &&
            std::ranges::all_of(filter.inputs, isThere))
            return layout;
    }
    return filter.inputs;
}

bool staysInPlace(const FilterChannel& channel)
{
    return channel.routes == std::vector<InputRoute>{{channel.output - 1U}};
}

void requireCarried(const SystemFilter& filter, const ExportTarget& target, const ExportFormat& format)
{
    if (format.has(format_trait::noProtection) && filter.hasProtection())
        throw Error("The format \"%1\" cannot hold a crossover. Choose another, or say that you set the "
                    "crossovers in your device (--crossover-in-device).",
                    format.name);
    const auto hasItsOutputAlone = [&](const FilterChannel& channel) {
        return std::ranges::count(filter, channel.output, &FilterChannel::output) == 1;
    };
    if (format.has(format_trait::mixers | format_trait::listsPaths) || target.settings.keepsPathsApart ||
        (std::ranges::all_of(filter, hasItsOutputAlone) &&
         (format.has(format_trait::sheet) || std::ranges::all_of(filter, staysInPlace))))
        return;
    std::vector<std::string> able;
    for (const ExportFormat& other : exportFormats()) {
        if (other.has(format_trait::mixers | format_trait::listsPaths))
            able.emplace_back(other.name);
    }
    throw Error("The format \"%1\" filters each channel by itself, so it cannot route a matrix or a system. "
                "Choose one of: %2. "
                "Or export the paths apart (--paths-apart), and route them yourself.",
                format.name, join(able, ", "));
}

/// The user's own mixer comes before the preamp, and may clip.
void keepSumBelowFullScale(FilterChannel& channel)
{
    const double sum = std::max(routedGainOf(channel), 1.0);
    for (InputRoute& route : channel.routes)
        route.gain /= sum;
    channel.trimDb += gainToDb(sum);
}

void placeRoutes(SystemFilter& filter, ExportTarget& target, ExportPlan& plan)
{
    const ExportFormat& format = *plan.format;
    if (const ChannelLayout inputs = playerInputsFor(filter, format); inputs != filter.inputs)
        filter = fitToSound(filter, inputs, Message("%1", format.title)).filter;
    requireCarried(filter, target, format);
    for (FilterChannel& channel : filter)
        channel.outputChannel = 0;
    target.hasSheet = format.has(format_trait::sheet);
    target.settings.keepsPathsApart |=
        format.has(format_trait::listsPaths) && !std::ranges::all_of(filter, staysInPlace);
    // Protection needs the guards that a writer gives to a whole system.
    if (!format.has(format_trait::mixers) || (target.settings.keepsPathsApart && !filter.hasProtection()))
        filter.others = OtherChannels::Unchanged;
    if (!target.settings.keepsPathsApart)
        return;
    for (std::size_t i = 0; i < filter.size(); ++i) {
        if (!format.has(format_trait::mixers | format_trait::listsPaths | format_trait::sheet))
            keepSumBelowFullScale(filter[i]);
        const auto sources = mapped(
            filter[i].routes, [&](const InputRoute& route) { return titleOf(route, filter.inputs).text(); });
        plan.remarks.emplace_back("Route channel %1 of this export from %2 to output %3.", i + 1,
                                  join(sources, ", "), filter[i].output);
    }
}

} // namespace

SystemFilter placedInPlayer(SystemFilter filter, ExportTarget& target, ExportPlan& plan)
{
    ExportSettings& settings = target.settings;
    const bool hasRoutes = filter.others == OtherChannels::Silent;
    if (settings.outputChannel && (hasRoutes || filter.size() > 1))
        throw UsageError("An output channel can be given only for a lone equalizer. Leave it out.");
    if (settings.hasCrossoverInDevice)
        leaveProtectionToDevice(filter, plan);
    if (plan.format->has(format_trait::waveOrder) && !settings.outputChannel && !settings.keepsPathsApart)
        takeWaveOrder(filter, plan);
    if (hasRoutes)
        placeRoutes(filter, target, plan);
    else if (filter.size() == 1 && !settings.keepsPathsApart)
        placeLoneChannel(filter, settings, plan);
    if (filter.others == OtherChannels::Unchanged && !settings.keepsPathsApart)
        std::ranges::stable_sort(filter.channels, {}, &FilterChannel::output);
    else if (filter.others == OtherChannels::Unchanged && filter.size() == 1)
        filter.others = OtherChannels::Alike;
    target.inputs = filter.inputs;
    target.others = filter.others;
    return filter;
}

void leaveRoutesToUser(Realization& realization)
{
    realization.target.inputs = ChannelLayout(realization.channels.size());
    for (RealizedChannel& channel : realization.channels) {
        channel.routes = {{channel.number - 1}};
        channel.output = static_cast<int>(channel.number);
        channel.position.reset();
    }
}

Message titleOf(const InputRoute& route, const ChannelLayout& inputs)
{
    const std::optional<SpeakerPosition>& position = inputs.at(route.input);
    const std::string input =
        std::to_string(route.input + 1) + (position ? " (" + nameOf(*position) + ')' : "");
    return route.gain == 1 ? Message("input %1", input)
                           : Message("input %1 at %2 dB", input, formatFixed(gainToDb(route.gain), 2));
}

} // namespace polewright
