#include "audio/devices/simulated_air.h"

#include "core/signal/numerics/fft.h"

#include <utility>

namespace polewright {

SimulatedAir::SimulatedAir(const Simulation& simulation, const Port& input)
    : m_simulation(simulation),
      m_inputRateHz(input.sampleRateHz),
      m_airRateHz(simulation.outputRateHz.value_or(input.sampleRateHz)),
      m_microphones(input.channels)
{
    startClocks();
}

void SimulatedAir::startClocks()
{
    const double trueRateHz = m_inputRateHz * (1 + 1e-6 * m_simulation.driftPpm);
    for (Microphone& microphone : m_microphones) {
        microphone.clock.reset();
        if (trueRateHz != m_airRateHz)
            microphone.clock.emplace(m_airRateHz, trueRateHz);
    }
}

const SimulatedAir::Path& SimulatedAir::pathOf(int output, int input, std::size_t blockFrames)
{
    const auto [entry, isNew] = m_paths.try_emplace({output, input});
    if (isNew) {
        const ImpulseResponse response = m_simulation.path(output, input, m_airRateHz);
        entry->second.frames = response.samples.size() + blockFrames;
        if (!response.samples.empty())
            entry->second.bins = forwardFft(response.samples, fastFftSize(entry->second.frames));
    }
    return entry->second;
}

void SimulatedAir::play(std::span<const float> block, const Port& output, double seconds)
{
    if (std::exchange(m_airRateHz, output.sampleRateHz) != output.sampleRateHz)
        startClocks();
    const std::size_t lateFrames = toFrames(m_simulation.latencySeconds, m_airRateHz);
    for (int channel = 0; channel < output.channels; ++channel) {
        std::vector<double> sound(block.size() / output.channels);
        for (std::size_t frame = 0; frame < sound.size(); ++frame) {
            const double x = block[frame * output.channels + channel];
            sound[frame] = x + x * x * (m_simulation.squareGain + x * m_simulation.cubeGain);
        }
        if (m_simulation.onPlay)
            m_simulation.onPlay(sound, channel, seconds);
        for (int input = 0; input < std::ssize(m_microphones) && peakValue(sound) > 0; ++input) {
            const Path& path = pathOf(channel, input, sound.size());
            if (path.bins.empty())
                continue;
            std::vector<Complex> bins = forwardFft(sound, 2 * (path.bins.size() - 1));
            std::ranges::transform(bins, path.bins, bins.begin(), std::multiplies{});
            const std::vector<double> heard = inverseFft(bins);
            std::vector<double>& arriving = m_microphones[input].arriving;
            arriving.resize(std::max(arriving.size(), lateFrames + path.frames));
            for (std::size_t frame = 0; frame < path.frames; ++frame)
                arriving[lateFrames + frame] += heard[frame];
        }
    }
}

std::vector<float> SimulatedAir::record(double seconds)
{
    const std::size_t frames = toFrames(blockSeconds, m_airRateHz);
    std::vector<float> interleaved;
    for (std::size_t channel = 0; channel < m_microphones.size(); ++channel) {
        auto& [arriving, clock] = m_microphones[channel];
        std::vector<double> block = cutFrames(arriving, 0, frames);
        arriving.erase(arriving.begin(),
                       arriving.begin() + static_cast<std::ptrdiff_t>(std::min(frames, arriving.size())));
        if (clock)
            block = clock->process(block);
        for (double& sample : block) // Uniform, and so the same on every system.
            sample += (static_cast<double>(m_random()) / std::mt19937::max() - 0.5) * std::sqrt(12.0) *
                      m_simulation.noiseRms;
        if (m_simulation.onRecord)
            m_simulation.onRecord(block, static_cast<int>(channel), seconds);
        interleaved.resize(block.size() * m_microphones.size());
        for (std::size_t frame = 0; frame < block.size(); ++frame)
            interleaved[frame * m_microphones.size() + channel] =
                static_cast<float>(std::clamp(block[frame], -1.0, 1.0));
    }
    return interleaved;
}

} // namespace polewright
