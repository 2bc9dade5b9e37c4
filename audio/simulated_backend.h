#pragma once

#include "audio/backend.h"
#include "core/signal/signal.h"

#include <functional>

namespace polewright {

/// Loudspeakers, air and microphones in a computation.
struct Simulation {
    std::string name;
    int outputChannels = 1;
    int inputChannels = 1;
    /// From an output to an input channel, which count from 0.
    std::function<ImpulseResponse(int output, int input, double sampleRateHz)> path;
    double noiseRms = 0;
    /// The loudspeaker plays x + squareGain x^2 + cubeGain x^3.
    double squareGain = 0;
    double cubeGain = 0;
};

/// Outputs are the loudspeakers and inputs are the seats.
Simulation demoRoomSimulation();

/// One duplex device for each simulation. Its streams run as fast as they can be computed, and make no sound.
std::unique_ptr<Backend> makeSimulatedBackend(std::vector<Simulation> simulations);

} // namespace polewright
