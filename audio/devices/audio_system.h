#pragma once

#include "audio/devices/simulated_backend.h"

#include <string_view>

namespace polewright {

/// The real and the simulated devices together. Use it from one thread at a time.
class AudioSystem {
public:
    /// The machine's devices are not touched until one of them is needed. The demo systems come on top of
    /// the simulations, at the speed of the first.
    explicit AudioSystem(std::vector<Simulation> simulations = {demoRoomSimulation()});

    /// The simulated ones, then the machine's as they are now. No stream may be running. @throws Error
    std::vector<Device> scan();

    /// The one device that bestMatches gives, for "demo" the first simulated one, or a demo system by its
    /// alias or its whole name. @throws Error
    Device find(std::string_view text, Direction direction);

    Backend& backendOf(const Device& device);

private:
    /// The simulated ones but for the demo systems, then the machine's.
    std::vector<Device> listedDevices();

    std::unique_ptr<Backend> m_simulated;
    std::unique_ptr<Backend> m_real;
};

} // namespace polewright
