#include "audio/simulated_backend.h"

#include "core/measure/demo_room.h"
#include "core/signal/curve.h"
#include "core/signal/fft.h"

#include <atomic>
#include <map>
#include <random>
#include <thread>

namespace polewright {
namespace {

class SimulatedStream final : public Stream {
public:
    SimulatedStream(Simulation simulation, StreamConfig config, StreamCallback& callback)
        : m_simulation(std::move(simulation)),
          m_config(std::move(config)),
          m_arriving(m_config.inputChannels),
          m_thread([this, &callback] { run(callback); })
    {
    }

    ~SimulatedStream() override
    {
        m_isStopping = true;
        m_thread.join();
    }

    SimulatedStream(const SimulatedStream&) = delete;
    SimulatedStream& operator=(const SimulatedStream&) = delete;

private:
    /// What is played in one block comes in from the next on, as on a sound card.
    void run(StreamCallback& callback)
    {
        std::vector<float> input(m_blockFrames * m_config.inputChannels);
        std::vector<float> output(m_blockFrames * m_config.outputChannels);
        while (!m_isStopping) {
            record(input);
            callback.process(input, output, false);
            for (int channel = 0; channel < m_config.outputChannels; ++channel)
                play(output, channel);
        }
    }

    void record(std::span<float> input)
    {
        for (std::size_t channel = 0; channel < m_arriving.size(); ++channel) {
            std::vector<double>& arriving = m_arriving[channel];
            arriving.resize(std::max(arriving.size(), m_blockFrames));
            for (std::size_t frame = 0; frame < m_blockFrames; ++frame)
                input[frame * m_arriving.size() + channel] =
                    static_cast<float>(std::clamp(arriving[frame] + noise(), -1.0, 1.0));
            arriving.erase(arriving.begin(), arriving.begin() + static_cast<std::ptrdiff_t>(m_blockFrames));
        }
    }

    void play(std::span<const float> output, int channel)
    {
        std::vector<double> sound(m_blockFrames);
        for (std::size_t frame = 0; frame < m_blockFrames; ++frame) {
            const double x = output[frame * m_config.outputChannels + channel];
            sound[frame] = x + x * x * (m_simulation.squareGain + x * m_simulation.cubeGain);
        }
        if (peakValue(sound) == 0)
            return;
        for (int input = 0; input < m_config.inputChannels; ++input) {
            std::vector<double>& path = m_paths[{channel, input}];
            if (path.empty())
                path = m_simulation.path(channel, input, m_config.sampleRateHz).samples;
            const std::vector<double> heard = convolve(sound, path);
            std::vector<double>& arriving = m_arriving[input];
            arriving.resize(std::max(arriving.size(), heard.size()));
            std::ranges::transform(heard, arriving, arriving.begin(), std::plus{});
        }
    }

    /// Uniform, and the same in every run on every system.
    double noise()
    {
        return (static_cast<double>(m_random()) / std::mt19937::max() - 0.5) * std::sqrt(12.0) *
               m_simulation.noiseRms;
    }

    Simulation m_simulation;
    StreamConfig m_config;
    std::size_t m_blockFrames = toFrames(0.2, m_config.sampleRateHz);
    std::map<std::pair<int, int>, std::vector<double>> m_paths;
    std::vector<std::vector<double>> m_arriving; ///< What is on its way to each input.
    std::mt19937 m_random;
    std::atomic<bool> m_isStopping{false};
    std::thread m_thread;
};

class SimulatedBackend final : public Backend {
public:
    explicit SimulatedBackend(std::vector<Simulation> simulations) : m_simulations(std::move(simulations)) {}

    std::vector<Device> devices() override
    {
        int index = 0;
        return mapped(m_simulations, [&](const Simulation& simulation) {
            return Device{.hostApi = "Simulated",
                          .name = simulation.name,
                          .inputChannels = simulation.inputChannels,
                          .outputChannels = simulation.outputChannels,
                          .defaultRateHz = 48'000,
                          .isSimulated = true,
                          .index = index++};
        });
    }

    bool supports(const StreamConfig& config) override { return config.input.index == config.output.index; }

    std::unique_ptr<Stream> start(const StreamConfig& config, StreamCallback& callback) override
    {
        return std::make_unique<SimulatedStream>(m_simulations.at(config.output.index), config, callback);
    }

private:
    std::vector<Simulation> m_simulations;
};

} // namespace

Simulation demoRoomSimulation()
{
    return {.name = "Demo room (simulated)",
            .outputChannels = demo_room::loudspeakers,
            .inputChannels = demo_room::seats,
            .path = demo_room::impulseResponse,
            .noiseRms = dbToGain(-80),
            .squareGain = 0.1,
            .cubeGain = -0.4};
}

std::unique_ptr<Backend> makeSimulatedBackend(std::vector<Simulation> simulations)
{
    return std::make_unique<SimulatedBackend>(std::move(simulations));
}

} // namespace polewright
