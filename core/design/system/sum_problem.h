#pragma once

#include "core/design/sum/sum_alignment.h"
#include "core/design/system/seat_sounds.h"
#include "core/design/system/system_design.h"

// A designed system as a problem for the system optimizer.
namespace polewright {

/// For each output, whether it stays in place while the others are fitted to it: of those that play an input,
/// the one that carries most of the midrange.
std::vector<bool> anchorsOf(const System& system);

/// The other outputs that play the same inputs over the same band, such as a second subwoofer.
std::vector<std::size_t> peersOf(const System& system, std::size_t place);

/// The equalizers behind their crossovers, with no gain or delay.
SystemFilter plainFilter(const System& system, std::span<const DesignedOutput> outputs);

/// One for each seat. The parameters are those of the next.
std::vector<SummedSound> soundsOfInput(const System& system, std::span<const DesignedOutput> outputs,
                                       const SystemFilter& filter, const SeatSounds& sounds,
                                       std::span<const Adjustment> start, std::size_t input);

/// @param filter From plainFilter.
/// @param start Where the anchors stand, and so the level that each sum should have.
SumProblem sumProblemOf(const System& system, std::span<const DesignedOutput> outputs,
                        const SystemFilter& filter, const SeatSounds& sounds,
                        std::span<const Adjustment> start);

} // namespace polewright
