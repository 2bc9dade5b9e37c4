#pragma once

#include "audio/devices/simulated_backend.h"
#include "core/design/system/system.h"
#include "core/measure/demo_room.h"

#include <array>
#include <string_view>

namespace polewright {

/// The demo room with other loudspeakers than the pair. No list of devices shows one unasked.
struct DemoSystem {
    const char* alias; ///< What the command line takes.
    const char* name;
    demo_room::Layout layout;
    std::array<Role, 6> roles; ///< By channel.

    [[nodiscard]] Device device() const;
    /// Outputs are the loudspeakers and inputs are the seats.
    [[nodiscard]] Simulation simulation(std::optional<double> speed = {}) const;
};

inline constexpr std::array demoSystems{
    DemoSystem{"demo-2.2",
               "Demo room with 2.2 (simulated)",
               demo_room::Layout::TwoPointTwo,
               {Role::Main, Role::Main, Role::Subwoofer, Role::Subwoofer}},
    DemoSystem{"demo-5.1",
               "Demo room with 5.1 (simulated)",
               demo_room::Layout::FivePointOne,
               {Role::Main, Role::Main, Role::Main, Role::Subwoofer, Role::Main, Role::Main}},
    DemoSystem{"demo-two-way",
               "Demo room with an active two-way (simulated)",
               demo_room::Layout::ActiveTwoWay,
               {Role::Woofer, Role::Tweeter, Role::Woofer, Role::Tweeter}}};

/// The demo driver on its jig, which no list shows either.
inline constexpr const char* demoJigAlias = "demo-jig";
inline constexpr const char* demoJigName = "Demo impedance jig (simulated)";
Simulation demoJigSimulation(std::optional<double> speed = {});

/// The one that has each of the system's outputs on its channel. Null if none has, or if the pair would do.
[[nodiscard]] const DemoSystem* demoSystemFor(const System& system);

/// Whether a device, as AudioSystem::find takes it, is the demo room with any loudspeakers.
[[nodiscard]] bool isDemoRoom(std::string_view device);

/// The demo room's input for a microphone at a seat. Both count from 1.
[[nodiscard]] constexpr int demoInputAt(int seat)
{
    return 1 + (seat - 1) % demo_room::seats;
}

} // namespace polewright
