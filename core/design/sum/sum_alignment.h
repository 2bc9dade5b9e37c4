#pragma once

#include "core/base/cancellation.h"
#include "core/signal/units.h"

#include <span>
#include <vector>

// The system optimizer: each output's gain, delay and polarity, chosen for the best sum at every seat.
namespace polewright {

struct Adjustment {
    double gainDb = 0;
    double delayMs = 0; ///< May be negative: only differences count.
    bool isInverted = false;

    [[nodiscard]] Complex at(double frequencyHz) const
    {
        return std::polar(dbToGain(gainDb), -2 * pi * frequencyHz * delayMs / 1000) *
               (isInverted ? -1.0 : 1.0);
    }
};

/// What is heard of one input at one seat. Each curve is on the problem's grid.
struct SummedSound {
    std::vector<std::vector<Complex>> parts; ///< By output; empty for one that does not play it.
    std::vector<double> targetDb;
    Band band; ///< Where it is judged.
    double weight = 1;
    bool isLevelFree = false; ///< Then only the target's shape counts.
    std::size_t seat = 0;
    std::size_t input = 0;
    bool isReported = true; ///< Otherwise it only guides the design.
};

/// Outputs that the search moves together.
struct SumMove {
    std::vector<std::size_t> outputs;
    double frequencyHz = 0; ///< Where they meet the others. The cost has a minimum for each of its periods.
    double reachMs = 0;     ///< How far the delay may go from the start, either way.
    double reachDb = 6;
    bool mayInvert = true;
    /// Outputs that share the work with this one. Turning one down leaves it to the others, which costs
    /// headroom.
    std::vector<std::size_t> peers;
};

struct SumProblem {
    /// The levels are judged in bands of so many points, which makes a twelfth of an octave.
    static constexpr std::size_t pointsPerBand = 8;
    static constexpr int pointsPerOctave = 96;

    std::vector<double> frequenciesHz;
    std::vector<SummedSound> sounds;
    std::vector<SumMove> moves;
    double delayStepMs = 0; ///< Moves are whole steps of it, such as samples. With 0 they are free.
    /// How much a dB of cancellation counts beside one of error. Without it, the sum would be flattened by
    /// loudspeakers that fight each other, which wastes power and falls apart one seat away.
    double cancellationWeight = 0.5;
    double errorWeight = 1; ///< With 0, the outputs are only brought into step.
};

/// Means over the sounds and their bands.
struct SumFigures {
    double errorDb = 0;        ///< From the target, as an absolute value.
    double cancellationDb = 0; ///< The level of the parts in phase, less that of their sum.
};

SumFigures sumFigures(const SumProblem& problem, std::span<const Adjustment> adjustments);

/// Tries each move's delays and both polarities on a grid, then its gain, until nothing improves. Where two
/// are about as good, the nearer to the start wins. @throws Cancelled
std::vector<Adjustment> alignForBestSum(const SumProblem& problem, const std::vector<Adjustment>& start,
                                        const Cancellation& cancellation = {});

} // namespace polewright
