#include "audio/devices/demo_systems.h"

#include "core/measure/demo_driver.h"

#include <algorithm>

namespace polewright {

Simulation DemoSystem::simulation(std::optional<double> speed) const
{
    Simulation room = demoRoomSimulation(speed);
    room.name = name;
    room.outputChannels = demo_room::outputCount(layout);
    room.path = [layout = layout](int output, int seat, double sampleRateHz) {
        return demo_room::impulseResponseIn(layout, output, seat, sampleRateHz);
    };
    return room;
}

Device DemoSystem::device() const
{
    return makeSimulatedBackend({simulation()})->devices().front();
}

Simulation demoJigSimulation(std::optional<double> speed)
{
    return {.name = demoJigName,
            .inputChannels = demo_driver::inputs,
            .path = [](int /*output*/, int input,
                       double rateHz) { return demo_driver::impulseResponse(input, rateHz); },
            .noiseRms = dbToGain(-100),
            .speed = speed};
}

const DemoSystem* demoSystemFor(const System& system)
{
    const auto suitsPair = [](const Output& output) {
        return output.role == Role::Main && output.deviceChannel() <= demo_room::loudspeakers;
    };
    if (!system.isDescribed() || std::ranges::all_of(system.outputs, suitsPair))
        return nullptr;
    for (const DemoSystem& demo : demoSystems) {
        if (std::ranges::all_of(system.outputs, [&](const Output& output) {
                return output.channel >= 1 && output.channel <= demo_room::outputCount(demo.layout) &&
                       demo.roles.at(output.channel - 1) == output.role;
            }))
            return &demo;
    }
    return nullptr;
}

bool isDemoRoom(std::string_view device)
{
    return device == "demo" || device.ends_with(demoRoomName) ||
           std::ranges::any_of(demoSystems, [&](const DemoSystem& system) {
               return device == system.alias || device.ends_with(system.name);
           });
}

} // namespace polewright
