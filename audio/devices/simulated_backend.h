#pragma once

#include "audio/devices/backend.h"
#include "core/signal/signal.h"

#include <functional>

namespace polewright {

inline constexpr const char* simulatedHostApi = "Simulated";
inline constexpr const char* demoRoomName = "Demo room (simulated)";

/// Loudspeakers, air and microphones in a computation.
struct Simulation {
    /// Changes a block of a channel, which counts from 0. The time counts from the opening of the device.
    using Effect = std::function<void(std::vector<double>& block, int channel, double seconds)>;

    std::string name;
    int outputChannels = 1;
    int inputChannels = 1;
    /// From an output to an input channel, which count from 0. An empty response is no path.
    std::function<ImpulseResponse(int output, int input, double sampleRateHz)> path;
    double noiseRms = 0;
    /// The loudspeaker plays x + squareGain x^2 + cubeGain x^3.
    double squareGain = 0;
    double cubeGain = 0;

    bool isTwoDevices = false;          ///< Listed as "NAME out" and "NAME in", which cannot share a stream.
    std::optional<double> outputRateHz; ///< The only rate that it takes.
    std::optional<double> inputRateHz;
    double driftPpm = 0;                      ///< How much faster the input's clock runs.
    double latencySeconds = 0;                ///< Beyond the block of 0.1 s that a card takes anyway.
    std::optional<double> unpluggedAtSeconds; ///< Of all the time that it has run.
    Effect onPlay;
    Effect onRecord; ///< May add and remove samples, alike in every channel.
    std::function<void(std::span<const float> interleaved)> onOutput; ///< Sees all that the output is given.
    /// How many times faster than real time it records; otherwise as fast as it can be computed.
    std::optional<double> speed;
};

/// Outputs are the loudspeakers and inputs are the seats.
Simulation demoRoomSimulation(std::optional<double> speed = {});

/// Its streams make no sound. They advance in Backend::wait, on the caller's thread, so every run is the
/// same.
std::unique_ptr<Backend> makeSimulatedBackend(std::vector<Simulation> simulations);

} // namespace polewright
