#include "audio/devices/simulated_backend.h"

#include "audio/devices/simulated_air.h"
#include "core/measure/demo_room.h"
#include "core/signal/curve.h"

#include <chrono>
#include <thread>

namespace polewright {
namespace {

/// One simulation's open streams, and the sound between them.
struct Rig {
    struct Side {
        Port port;
        std::shared_ptr<StreamCallback> callback;
    };

    Simulation simulation;
    std::optional<Side> output;
    std::optional<Side> input;
    std::optional<SimulatedAir> air; ///< While the input is open.
    double seconds = 0;              ///< Since the input opened.
    double totalSeconds = 0;

    void step()
    {
        if ((!input && !output) || totalSeconds >= simulation.unpluggedAtSeconds.value_or(totalSeconds + 1))
            return;
        if (air && input)
            input->callback->process(air->record(seconds), {}, false);
        if (output) {
            std::vector<float> played(toFrames(SimulatedAir::blockSeconds, output->port.sampleRateHz) *
                                      output->port.channels);
            output->callback->process({}, played, false);
            if (simulation.onOutput)
                simulation.onOutput(played);
            if (air && input)
                air->play(played, output->port, seconds);
        }
        seconds += SimulatedAir::blockSeconds;
        totalSeconds += SimulatedAir::blockSeconds;
    }
};

class SimulatedStream final : public Stream {
public:
    SimulatedStream(Rig& rig, const StreamConfig& config, const std::shared_ptr<StreamCallback>& callback)
        : m_rig(rig), m_hasOutput(config.output), m_hasInput(config.input)
    {
        if (config.output)
            rig.output = {*config.output, callback};
        if (config.input) {
            rig.input = {*config.input, callback};
            rig.air.emplace(rig.simulation, *config.input);
            rig.seconds = 0;
        }
    }

    ~SimulatedStream() override
    {
        if (m_hasOutput)
            m_rig.output.reset();
        if (m_hasInput)
            m_rig.input.reset();
    }

    SimulatedStream(const SimulatedStream&) = delete;
    SimulatedStream& operator=(const SimulatedStream&) = delete;

private:
    Rig& m_rig;
    bool m_hasOutput;
    bool m_hasInput;
};

class SimulatedBackend final : public Backend {
public:
    explicit SimulatedBackend(std::vector<Simulation> simulations) : m_rigs(simulations.size())
    {
        for (std::size_t i = 0; i < m_rigs.size(); ++i)
            m_rigs[i].simulation = std::move(simulations[i]);
    }

    std::vector<Device> devices() override
    {
        std::vector<Device> found;
        for (int index = 0; index < std::ssize(m_rigs); ++index) {
            const Simulation& simulation = m_rigs[index].simulation;
            const auto add = [&](const char* suffix, int inputs, int outputs, std::optional<double> rateHz) {
                found.push_back({.hostApi = simulatedHostApi,
                                 .name = simulation.name + suffix,
                                 .inputChannels = inputs,
                                 .outputChannels = outputs,
                                 .defaultRateHz = rateHz.value_or(48'000),
                                 .isSimulated = true,
                                 .index = index});
            };
            if (simulation.isTwoDevices) {
                add(" out", 0, simulation.outputChannels, simulation.outputRateHz);
                add(" in", simulation.inputChannels, 0, simulation.inputRateHz);
            } else {
                add("", simulation.inputChannels, simulation.outputChannels, simulation.outputRateHz);
            }
        }
        return found;
    }

    bool supports(const StreamConfig& config) override
    {
        const Simulation& simulation = rigOf(config).simulation;
        const auto takes = [](const std::optional<Port>& port, std::optional<double> rateHz) {
            return !port || port->sampleRateHz == rateHz.value_or(port->sampleRateHz);
        };
        return takes(config.output, simulation.outputRateHz) && takes(config.input, simulation.inputRateHz) &&
               !(config.output && config.input && simulation.isTwoDevices);
    }

    std::unique_ptr<Stream> start(const StreamConfig& config,
                                  std::shared_ptr<StreamCallback> callback) override
    {
        return std::make_unique<SimulatedStream>(rigOf(config), config, callback);
    }

    double wait() override
    {
        for (Rig& rig : m_rigs) {
            rig.step();
            // Music has no hurry: only a measurement is sped up.
            if ((rig.input || rig.output) && rig.simulation.speed)
                std::this_thread::sleep_for(std::chrono::duration<double>(
                    SimulatedAir::blockSeconds / (rig.input ? *rig.simulation.speed : 1)));
        }
        return SimulatedAir::blockSeconds;
    }

private:
    Rig& rigOf(const StreamConfig& config)
    {
        return m_rigs.at(config.output.value_or(config.input.value_or(Port())).device.index);
    }

    std::vector<Rig> m_rigs;
};

} // namespace

Simulation demoRoomSimulation(std::optional<double> speed)
{
    return {.name = demoRoomName,
            .outputChannels = demo_room::loudspeakers,
            .inputChannels = demo_room::seats,
            .path = demo_room::impulseResponse,
            .noiseRms = dbToGain(-80),
            .squareGain = 0.1,
            .cubeGain = -0.4,
            .speed = speed};
}

std::unique_ptr<Backend> makeSimulatedBackend(std::vector<Simulation> simulations)
{
    return std::make_unique<SimulatedBackend>(std::move(simulations));
}

} // namespace polewright
