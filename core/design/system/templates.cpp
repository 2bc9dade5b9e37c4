#include "core/design/system/templates.h"

#include "core/base/text.h"
#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// On the next channel. A right one is linked to the left one of its kind.
OutputId addNext(System& system, const Message& name, Role role, std::vector<SpeakerPosition> plays,
                 OutputId linkedTo = 0)
{
    return system
        .add({.name = name.text(),
              .role = role,
              .channel = static_cast<int>(system.outputs.size()) + 1,
              .plays = std::move(plays),
              .linkedTo = linkedTo})
        .id;
}

System withInputs(std::vector<SpeakerPosition> inputs)
{
    return {.inputs = std::move(inputs), .seats = {{Message("Seat %1", 1).text()}}};
}

void addPair(System& system, const Message& left, SpeakerPosition leftInput, const Message& right,
             SpeakerPosition rightInput)
{
    addNext(system, right, Role::Main, {rightInput}, addNext(system, left, Role::Main, {leftInput}));
}

void addSubwoofers(System& system, int count, const std::vector<SpeakerPosition>& plays = {})
{
    OutputId first = 0;
    for (int number = 1; number <= count; ++number) {
        const OutputId id =
            addNext(system, count > 1 ? Message("Subwoofer %1", number) : Message("Subwoofer"),
                    Role::Subwoofer, plays, first);
        first = number == 1 ? id : first;
    }
}

System withBassManagement(System system)
{
    Crossover& crossover = system.crossovers.emplace_back();
    for (const Output& output : system.outputs)
        (output.role == Role::Subwoofer ? crossover.low : crossover.high).push_back(output.id);
    return system;
}

System stereoSystem()
{
    System system = withInputs({SpeakerPosition::FL, SpeakerPosition::FR});
    addPair(system, Message("Left"), SpeakerPosition::FL, Message("Right"), SpeakerPosition::FR);
    return system;
}

System headphoneSystem()
{
    System system = stereoSystem();
    system.outputs.front().settings.options["preset"] = "headphone";
    return system;
}

template <int subwoofers>
System stereoWithSubwoofers()
{
    System system = stereoSystem();
    addSubwoofers(system, subwoofers);
    return withBassManagement(std::move(system));
}

template <bool hasSides>
System cinemaSystem()
{
    using enum SpeakerPosition;
    System system = stereoSystem();
    system.inputs = {FL, FR, FC, LFE, BL, BR};
    addNext(system, Message("Centre"), Role::Main, {FC});
    addSubwoofers(system, 1);
    addPair(system, Message("Back left"), BL, Message("Back right"), BR);
    if constexpr (hasSides) {
        system.inputs.insert(system.inputs.end(), {SL, SR});
        addPair(system, Message("Side left"), SL, Message("Side right"), SR);
    }
    return withBassManagement(std::move(system));
}

System subwooferSystem()
{
    System system = withInputs({SpeakerPosition::LFE});
    addSubwoofers(system, 2, system.inputs);
    return system;
}

template <bool hasMidrange>
System activePair()
{
    System system = withInputs({SpeakerPosition::FL, SpeakerPosition::FR});
    std::vector ways{Role::Woofer, Role::Tweeter};
    system.crossovers = {{.frequencyHz = {2000, 2000}}};
    if constexpr (hasMidrange) {
        ways = {Role::Woofer, Role::Midrange, Role::Tweeter};
        system.crossovers = {{.frequencyHz = {400, 400}}, {.frequencyHz = {2500, 2500}}};
    }
    for (const SpeakerPosition input : system.inputs) {
        const bool isLeft = input == SpeakerPosition::FL;
        for (std::size_t way = 0; way < ways.size(); ++way) {
            const Message role(traitsOf(ways[way]).title);
            const OutputId id =
                addNext(system, isLeft ? Message("%1, left", role) : Message("%1, right", role), ways[way],
                        {input}, isLeft ? 0 : system.outputs[way].id);
            if (way + 1 < ways.size())
                system.crossovers[way].low.push_back(id);
            if (way > 0)
                system.crossovers[way - 1].high.push_back(id);
        }
        system.outputs.back().safeFromHz = 1000;
    }
    return system;
}

/// Measured outputs have kept their names.
void keepTogether(System& fresh, const System& old)
{
    for (Together together : old.together) {
        for (OutputId& id : together.outputs) {
            const Output* now = fresh.outputNamed(old.output(id).name);
            id = now != nullptr ? now->id : 0;
        }
        if (std::ranges::count(together.outputs, 0) == 0)
            fresh.together.push_back(std::move(together));
    }
}

} // namespace

std::span<const SystemTemplate> systemTemplates()
{
    static constexpr std::array table{
        SystemTemplate{"stereo", translatable("Stereo"), stereoSystem},
        SystemTemplate{"2.1", translatable("2.1: a pair and a subwoofer"), stereoWithSubwoofers<1>},
        SystemTemplate{"2.2", translatable("2.2: a pair and two subwoofers"), stereoWithSubwoofers<2>},
        SystemTemplate{"5.1", translatable("5.1 surround"), cinemaSystem<false>},
        SystemTemplate{"7.1", translatable("7.1 surround"), cinemaSystem<true>},
        SystemTemplate{"subwoofers", translatable("Several subwoofers"), subwooferSystem},
        SystemTemplate{"two-way", translatable("Active two-way pair"), activePair<false>},
        SystemTemplate{"three-way", translatable("Active three-way pair"), activePair<true>},
        SystemTemplate{"headphones", translatable("Headphones"), headphoneSystem}};
    return table;
}

const SystemTemplate& systemTemplateNamed(std::string_view name)
{
    return systemTemplates()[parseChoice(
        name, mapped(systemTemplates(), [](const SystemTemplate& row) { return std::string(row.name); }))];
}

OutputId vacancyFor(const System& system, const Output& loudspeaker)
{
    const ChannelLayout positions = positionsOf(system);
    const std::optional<SpeakerPosition> hint =
        loudspeaker.seemsToBeSubwoofer() ? SpeakerPosition::LFE : positionSuggestedBy(loudspeaker.name);
    const auto fitOf = [&](const Output& output) {
        const bool isOtherKind = (loudspeaker.seemsToBeSubwoofer() && output.role != Role::Subwoofer) ||
                                 (loudspeaker.role != Role::Main && loudspeaker.role != output.role);
        if (!output.measurements.empty() || isOtherKind)
            return 0;
        return 1 + (contains(toLowerAscii(loudspeaker.name), traitsOf(output.role).name) ? 16 : 0) +
               (output.name == loudspeaker.name ? 8 : 0) +
               (output.channel == loudspeaker.deviceChannel() ? 4 : 0) +
               (hint && placeIn({positions[system.placeOf(output.id)]}, *hint) ? 2 : 0);
    };
    const auto best = std::ranges::max_element(system.outputs, {}, fitOf);
    return best != system.outputs.end() && fitOf(*best) > 0 ? best->id : 0;
}

System withMeasurementsOf(System fresh, const System& old)
{
    fresh.bass = old.bass;
    fresh.drivers = old.drivers;
    std::vector<Output> measured = old.outputs;
    std::erase_if(measured, [](const Output& output) { return output.measurements.empty(); });
    if (measured.empty())
        return fresh;
    // Loudspeakers that were measured one by one have the same seats in the same order, under any names.
    const Output& fullest = *std::ranges::max_element(
        measured, {}, [](const Output& output) { return output.measurements.size(); });
    fresh.seats = old.seats;
    for (const auto& measurement :
         old.isDescribed() ? decltype(fullest.measurements)() : fullest.measurements) {
        const bool isShared = std::ranges::count(fresh.seats, measurement->name, &Seat::name) == 0 &&
                              std::ranges::all_of(measured, [&](const Output& other) {
                                  return other.measurementAt(measurement->name) != nullptr;
                              });
        fresh.seats.push_back(
            {isShared ? measurement->name : Message("Seat %1", fresh.seats.size() + 1).text()});
    }
    fresh.timing = old.timing;

    for (const Output& own : measured) {
        const OutputId vacancy = vacancyFor(fresh, own);
        const int freeChannel = std::ranges::max(fresh.outputs, {}, &Output::channel).channel + 1;
        Output& output =
            vacancy != 0 ? fresh.output(vacancy) : fresh.add({.role = own.role, .channel = freeChannel});
        if (const Output* namesake = fresh.outputNamed(own.name))
            fresh.output(namesake->id).name = output.name;
        output.name = own.name;
        if (const int channel = own.deviceChannel(); channel > 0) {
            if (const auto other = std::ranges::find(fresh.outputs, channel, &Output::channel);
                other != fresh.outputs.end())
                other->channel = output.channel;
            output.channel = channel;
        }
        output.safeFromHz = std::max(output.safeFromHz, own.safeFromHz);
        if (old.isDescribed())
            output.measurements = own.measurements;
        else
            fresh.assign(output.id, own.copyMeasurements());
    }
    keepTogether(fresh, old);
    return fresh;
}

} // namespace polewright
