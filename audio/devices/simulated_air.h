#pragma once

#include "audio/devices/simulated_backend.h"
#include "core/signal/time/resampler.h"

#include <map>
#include <random>

namespace polewright {

/// Carries a simulation's sound from its loudspeakers to its microphones, a block at a time. What is played
/// in one block comes in from the next on, as on a sound card.
class SimulatedAir {
public:
    static constexpr double blockSeconds = 0.1;

    SimulatedAir(const Simulation& simulation, const Port& input);

    // Samples are interleaved.
    void play(std::span<const float> block, const Port& output, double seconds);
    [[nodiscard]] std::vector<float> record(double seconds);

private:
    struct Path {
        std::vector<Complex> bins; ///< Empty if there is none.
        std::size_t frames = 0;
    };
    struct Microphone {
        std::vector<double> arriving;
        std::optional<Resampler> clock;
    };

    const Path& pathOf(int output, int input, std::size_t blockFrames);
    void startClocks();

    const Simulation& m_simulation;
    double m_inputRateHz;
    double m_airRateHz; ///< The output's.
    std::vector<Microphone> m_microphones;
    std::map<std::pair<int, int>, Path> m_paths;
    std::mt19937 m_random;
};

} // namespace polewright
