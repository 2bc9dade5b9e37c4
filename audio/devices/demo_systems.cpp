#include "audio/devices/demo_systems.h"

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

bool isDemoRoom(std::string_view device)
{
    return device == "demo" || device.ends_with(demoRoomName) ||
           std::ranges::any_of(demoSystems, [&](const DemoSystem& system) {
               return device == system.alias || device.ends_with(system.name);
           });
}

} // namespace polewright
