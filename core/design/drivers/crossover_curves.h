#pragma once

#include "core/design/drivers/directivity.h"
#include "core/design/drivers/multiway.h"
#include "core/design/system/seat_sounds.h"
#include "core/filter/system_filter.h"

// What an active loudspeaker is predicted to give through a filter, without the preamp or a room equalizer.
namespace polewright {

struct CrossoverCurves {
    struct Driver {
        std::size_t place = 0;
        std::vector<Complex> sound; ///< With the time of flight taken out.
        std::vector<double> targetDb;
        Band band; ///< Where it was measured.
    };

    std::vector<double> frequenciesHz;
    Band band; ///< Where the sum is valid.
    Multiway loudspeaker;
    std::vector<Crossover> crossovers; ///< The loudspeaker's, at the filter's frequencies.
    std::vector<Driver> drivers;
    std::vector<Complex> sum;
    std::vector<double> sumTargetDb;
    /// With the second driver from below inverted, and every second after it.
    std::vector<Complex> reversedSum;
};

/// @param seat Among the sounds'. @throws Error if no active loudspeaker plays that input.
CrossoverCurves crossoverCurvesOf(const System& system, const DesignSettings& project,
                                  const SystemFilter& filter, const SeatSounds& sounds, std::size_t input,
                                  std::size_t seat = 0);

/// The sum at every angle. @throws Error if there are no angles.
Directivity predictedDirectivity(const System& system, const DesignSettings& project,
                                 const SystemFilter& filter, const SeatSounds& sounds, std::size_t input);

inline constexpr double curvesLeadSeconds = 0.02;

/// Of one of those sounds, with time zero that lead after its start. It fades out from 12 kHz up, or the end
/// of the measurement would ring.
ImpulseResponse impulseResponseOf(const CrossoverCurves& curves, std::span<const Complex> sound);

} // namespace polewright
