#include "audio/audio_system.h"

#include "audio/portaudio_backend.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/signal/curve.h"

#include <array>
#include <utility>

namespace polewright {
namespace {

/// The devices that match best: a label beats a name, which beats a number, which beats a part of a label.
std::vector<Device> bestMatches(const std::vector<Device>& devices, std::string_view text,
                                Direction direction)
{
    const auto rank = [&](std::size_t i) {
        const Device& device = devices[i];
        const bool isDefault = direction == Direction::Input ? device.isDefaultInput : device.isDefaultOutput;
        const std::array tests{device.label() == text, device.name == text, std::to_string(i + 1) == text,
                               text == "default" && isDefault,
                               !text.empty() && !parseNumber(text) &&
                                   contains(toLowerAscii(device.label()), toLowerAscii(text))};
        return tests.end() - std::ranges::find(tests, true);
    };
    std::vector<Device> matches;
    std::ptrdiff_t bestRank = 1;
    for (std::size_t i = 0; i < devices.size(); ++i) {
        if (channelsOf(devices[i], direction) == 0 || rank(i) < bestRank)
            continue;
        if (std::exchange(bestRank, rank(i)) < rank(i))
            matches.clear();
        matches.push_back(devices[i]);
    }
    return matches;
}

std::string labelsOf(const std::vector<Device>& devices)
{
    return join(mapped(devices, [](const Device& device) { return '"' + device.label() + '"'; }), ", ");
}

} // namespace

int channelsOf(const Device& device, Direction direction)
{
    return direction == Direction::Input ? device.inputChannels : device.outputChannels;
}

AudioSystem::AudioSystem(std::vector<Simulation> simulations)
    : m_simulated(makeSimulatedBackend(std::move(simulations)))
{
}

std::vector<Device> AudioSystem::scan()
{
    m_real.reset(); // PortAudio looks for devices only as it starts.
    m_real = makePortAudioBackend();
    std::vector<Device> devices = m_simulated->devices();
    std::ranges::copy(m_real->devices(), std::back_inserter(devices));
    return devices;
}

Device AudioSystem::find(std::string_view text, Direction direction)
{
    std::vector<Device> devices = m_simulated->devices();
    for (const Device& device : devices) {
        if (text == "demo" || text == device.name || text == device.label())
            return device;
    }
    if (!m_real)
        m_real = makePortAudioBackend();
    std::ranges::copy(m_real->devices(), std::back_inserter(devices));

    const std::vector<Device> matches = bestMatches(devices, text, direction);
    if (matches.size() > 1)
        throw Error("Several devices match \"%1\". Choose one of: %2.", excerpt(text), labelsOf(matches));
    if (matches.empty()) {
        std::erase_if(devices,
                      [direction](const Device& device) { return channelsOf(device, direction) == 0; });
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
