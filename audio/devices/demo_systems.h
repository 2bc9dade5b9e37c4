#pragma once

#include "audio/devices/simulated_backend.h"
#include "core/measure/demo_room.h"

#include <array>
#include <string_view>

namespace polewright {

/// The demo room with other loudspeakers than the pair. No list of devices shows one unasked.
struct DemoSystem {
    const char* alias; ///< What the command line takes.
    const char* name;
    demo_room::Layout layout;

    /// Outputs are the loudspeakers and inputs are the seats.
    [[nodiscard]] Simulation simulation(std::optional<double> speed = {}) const;
};

inline constexpr std::array demoSystems{
    DemoSystem{"demo-2.2", "Demo room with 2.2 (simulated)", demo_room::Layout::TwoPointTwo},
    DemoSystem{"demo-5.1", "Demo room with 5.1 (simulated)", demo_room::Layout::FivePointOne},
    DemoSystem{"demo-two-way", "Demo room with an active two-way (simulated)",
               demo_room::Layout::ActiveTwoWay}};

/// Whether a device, as AudioSystem::find takes it, is the demo room with any loudspeakers.
[[nodiscard]] bool isDemoRoom(std::string_view device);

/// The demo room's input for a microphone at a seat. Both count from 1.
[[nodiscard]] constexpr int demoInputAt(int seat)
{
    return 1 + (seat - 1) % demo_room::seats;
}

} // namespace polewright
