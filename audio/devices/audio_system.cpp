#include "audio/devices/audio_system.h"

#include "audio/devices/demo_systems.h"
#include "audio/devices/device_match.h"
#include "audio/devices/portaudio_backend.h"
#include "audio/devices/sound_server.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/signal/curve.h"

#include <iterator>
#include <utility>

namespace polewright {
namespace {

std::string labelsOf(const std::vector<Device>& devices)
{
    return join(mapped(devices, [](const Device& device) { return '"' + device.label() + '"'; }), ", ");
}

} // namespace

AudioSystem::AudioSystem(std::vector<Simulation> simulations)
{
    const std::optional<double> speed = simulations.empty() ? std::nullopt : simulations.front().speed;
    for (const DemoSystem& system : demoSystems)
        simulations.push_back(system.simulation(speed));
    simulations.push_back(demoJigSimulation(speed));
    m_simulated = makeSimulatedBackend(std::move(simulations));
}

std::vector<Device> AudioSystem::listedDevices()
{
    if (!m_real)
        m_real = withSoundServer(makePortAudioBackend());
    std::vector<Device> devices = m_simulated->devices();
    devices.resize(devices.size() - demoSystems.size() - 1);
    std::ranges::copy(m_real->devices(), std::back_inserter(devices));
    return devices;
}

std::vector<Device> AudioSystem::scan()
{
    m_real.reset(); // PortAudio looks for devices only as it starts.
    return listedDevices();
}

Device AudioSystem::find(std::string_view text, Direction direction)
{
    for (const DemoSystem& system : demoSystems)
        text = text == system.alias ? system.name : text;
    text = text == demoJigAlias ? demoJigName : text;
    for (const Device& device : m_simulated->devices()) {
        if (device.channels(direction) > 0 &&
            (text == "demo" || text == device.name || text == device.label()))
            return device;
    }
    std::vector<Device> devices = listedDevices();
    const std::vector<Device> matches = bestMatches(devices, text, direction);
    if (matches.size() > 1)
        throw Error("Several devices match \"%1\". Choose one of: %2.", excerpt(text), labelsOf(matches));
    if (matches.empty()) {
        std::erase_if(devices, [direction](const Device& device) { return device.channels(direction) == 0; });
        throw Error(direction == Direction::Input
                        ? "There is no input device \"%1\". Connect it, or choose one of these devices: %2."
                        : "There is no output device \"%1\". Connect it, or choose one of these devices: %2.",
                    excerpt(text), labelsOf(devices));
    }
    return matches.front();
}

Backend& AudioSystem::backendOf(const Device& device)
{
    return device.isSimulated ? *m_simulated : *m_real;
}

} // namespace polewright
