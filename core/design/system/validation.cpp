#include "core/design/system/validation.h"

#include "core/base/text.h"
#include "core/design/drivers/multiway.h"
#include "core/design/preparation/preparation.h"
#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

void requireOwnPlace(const System& system, const Output& output)
{
    const std::string name = excerpt(output.name);
    if (output.channel < 1)
        throw Error("%1 has no device channel. Give it one.", name);
    for (const Output& other : std::span(system.outputs).first(system.placeOf(output.id))) {
        if (other.channel == output.channel)
            throw Error("%1 and %2 are both on channel %3. Give each output a channel of its own.",
                        excerpt(other.name), name, output.channel);
        if (other.name == output.name)
            throw Error("Two outputs are called %1. Give each a name of its own.", name);
    }
    for (const SpeakerPosition input : output.plays) {
        if (std::ranges::count(system.inputs, input) == 0)
            throw Error("%1 plays %2, which is not among the inputs. Add that input, or choose another.",
                        name, nameOf(input));
    }
}

void requireOpenWay(const System& system, const Output& output)
{
    const std::string name = excerpt(output.name);
    const auto isHighSide = [&](const Crossover& crossover) {
        // A subwoofer's crossover protects no tweeter.
        return std::ranges::count(crossover.high, output.id) > 0 &&
               std::max(crossover.frequencyHz.lowest, output.safeFromHz.value_or(0)) >= highestBassHz;
    };
    if (output.role == Role::Tweeter && std::ranges::none_of(system.crossovers, isHighSide))
        throw Error("%1 is a tweeter with no high-pass, and bass would destroy it. Put it on the high side "
                    "of a crossover at 250 Hz or above.",
                    name);
    if (inputsPlayedBy(system, output).empty())
        throw Error("%1 plays no input. Choose one for it, or put it on the low side of a crossover.", name);
    for (const Branch& branch : branchesOf(system, output)) {
        Band passed = allFrequencies;
        for (const CrossoverFilter& filter : branch.protection)
            passed = passed.within(filter.isHighPass ? Band{filter.frequencyHz, passed.highHz}
                                                     : Band{0, filter.frequencyHz});
        if (passed.lowHz >= passed.highHz)
            throw Error(
                "%1 has a high-pass at %2 Hz and a low-pass at %3 Hz, so nothing would pass. Move one "
                "of them.",
                name, passed.lowHz, passed.highHz);
    }
    if (const Band band = output.measuringBand(); band.octaves() < 1)
        throw Error("%1 would be measured from %2 to %3 Hz, which is less than an octave. Widen its band.",
                    name, band.lowHz, band.highHz);
}

void addMisplacedNames(const System& system, std::vector<Message>& doubts)
{
    const SystemFilter filter = unequalizedFilter(system, 48'000);
    const ChannelLayout usual =
        usualLayout(std::max<std::size_t>(filter.outputCount(), 2), ChannelOrder::Wave);
    for (const FilterChannel& channel : filter) {
        const std::optional<SpeakerPosition> named = positionSuggestedBy(channel.name);
        const std::optional<SpeakerPosition> placed = usual[channel.output - 1];
        const bool isRecorded = channel.outputChannel == channel.output;
        if (!isRecorded && named && placed && placeIn(usual, *named) && !placeIn({placed}, *named))
            doubts.emplace_back("%1 becomes channel %2, which is usually %3. If that is wrong, give the "
                                "loudspeakers in the order of their channels.",
                                excerpt(channel.name), channel.output, nameOf(*placed));
    }
}

} // namespace

void requireValid(const System& system)
{
    if (!system.isDescribed())
        return;
    for (const Output& output : system.outputs)
        requireOwnPlace(system, output);
    for (const Crossover& crossover : system.crossovers) {
        if (const auto both = std::ranges::find_first_of(crossover.low, crossover.high);
            both != crossover.low.end())
            throw Error("%1 is on both sides of a crossover. Choose one side.",
                        excerpt(system.output(*both).name));
    }
    for (const Output& output : system.outputs)
        requireOpenWay(system, output);
    for (const SpeakerPosition input : system.inputs) {
        if (playersOf(system, input).empty())
            throw Error("No output plays the input %1. Give it to one, or remove it.", nameOf(input));
    }
}

void requireMeasured(const System& system)
{
    if (system.outputs.empty())
        throw Error("There is no measurement to design from. Measure a loudspeaker, or open a file.");
    requireValid(system);
    // A seat at which nothing was measured yet is only a plan.
    const auto isInUse = [&](const std::string& seat) {
        return std::ranges::any_of(
            system.outputs, [&](const Output& output) { return output.measurementAt(seat) != nullptr; });
    };
    for (const Output& output : system.outputs) {
        if (output.measurements.empty())
            throw Error("%1 has not been measured yet. Measure it, or remove it.", excerpt(output.name));
        for (const Seat& seat : system.seats) {
            if (output.measurementAt(seat.name) == nullptr && isInUse(seat.name))
                throw Error(
                    "%1 has no measurement at the seat %2, though other outputs have. Measure it there, "
                    "or remove that seat.",
                    excerpt(output.name), excerpt(seat.name));
        }
        for (const auto& measurement : output.measurements) {
            if (system.isDescribed() && std::ranges::count(system.seats, measurement->name, &Seat::name) == 0)
                throw Error(
                    "%1 has a measurement called %2, which is none of the seats. Rename or remove it.",
                    excerpt(output.name), excerpt(measurement->name));
        }
    }
}

std::vector<Message> doubtsAbout(const System& system)
{
    std::vector<Message> doubts;
    if (!system.isDescribed() && system.outputs.size() > 1)
        addMisplacedNames(system, doubts);
    for (const Output& output : system.outputs) {
        if (system.isDescribed() && output.role != Role::Tweeter &&
            contains(toLowerAscii(output.name), traitsOf(Role::Tweeter).name))
            doubts.emplace_back("%1 does not have the role of a tweeter, and is not protected as one.",
                                excerpt(output.name));
        const int recorded =
            output.measurements.empty() ? 0 : output.measurements.front()->take.outputChannel;
        if (recorded > 0 && recorded != output.deviceChannel())
            doubts.emplace_back(
                "%1 plays on channel %2, but was measured on channel %3. Check that it is the "
                "same loudspeaker.",
                excerpt(output.name), output.channel, recorded);
    }
    for (const Crossover& crossover : system.crossovers) {
        for (const OutputId id : crossover.high) {
            const Output& output = system.output(id);
            if (output.safeFromHz > crossover.frequencyHz.highest)
                doubts.emplace_back(
                    joinsDrivers(system, crossover)
                        ? "%1 is crossed over below its safe band. Raise the crossover to %2 Hz or more."
                        : "%1 is crossed over below its safe band, so it also gets a high-pass at %2 "
                          "Hz. Raise the crossover.",
                    excerpt(output.name), output.safeFromHz.value_or(0));
        }
    }
    return doubts;
}

} // namespace polewright
