#pragma once

#include "core/design/drivers/crossover_curves.h"
#include "core/design/system/system_design.h"

namespace polewright {

/// @param band Where the sum is judged.
LoudspeakerFigures loudspeakerFiguresOf(const System& system, const CrossoverCurves& curves, Band band);

/// Gives the design its drivers' figures, and its warnings about them and their crossovers.
void assessDrivers(SystemDesign& design, const System& system, const DesignSettings& project,
                   const SeatSounds& sounds);

/// @param filter With the FIR filter in it.
LinearPhaseFigures linearPhaseFiguresOf(const System& system, const DesignSettings& project,
                                        const SystemFilter& filter, const SeatSounds& sounds,
                                        double latencyMs);

} // namespace polewright
