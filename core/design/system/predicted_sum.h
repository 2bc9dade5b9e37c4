#pragma once

#include "core/design/system/seat_sounds.h"
#include "core/filter/system_filter.h"

namespace polewright {

/// What one input gives at one seat, smoothed to a twelfth of an octave, and without the preamp.
struct PredictedSum {
    struct Part {
        std::size_t output = 0; ///< Its place in the system.
        std::vector<double> levelsDb;
    };

    std::vector<double> frequenciesHz;
    Band band; ///< Where it was measured.
    std::vector<Part> parts;
    std::vector<double> sumDb;
    /// Through the same crossovers with no equalizer, gain or delay, brought to the sum's level.
    std::vector<double> beforeDb;
};

/// Of a sound on the seats' grid, to a twelfth of an octave.
std::vector<double> smoothedLevelsDb(std::span<const Complex> sound);

/// @param input, seat Their places in the system and in the sounds.
PredictedSum predictSum(const System& system, const SystemFilter& filter, const SeatSounds& sounds,
                        std::size_t input, std::size_t seat);

/// The same at each seat.
std::vector<PredictedSum> predictSums(const System& system, const SystemFilter& filter,
                                      const SeatSounds& sounds, std::size_t input);

/// The same routes and crossovers with no equalizer, support, gain or delay.
SystemFilter untouchedFilter(SystemFilter filter);

/// The impulse response of that sum below 400 Hz, for its decay.
Measurement predictedBassResponse(const System& system, const SystemFilter& filter, const SeatSounds& sounds,
                                  std::size_t input, std::size_t seat);

/// How much louder the other outputs could play if the subwoofers' own amplifiers were turned up as much.
double headroomSpentOnSubwoofersDb(const SystemFilter& filter);

} // namespace polewright
