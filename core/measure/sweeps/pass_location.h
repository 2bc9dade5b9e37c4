#pragma once

#include "core/measure/sweeps/recording.h"
#include "core/measure/sweeps/sweep_pass.h"

namespace polewright {

struct LocatedPass {
    std::size_t loudspeaker = 0; ///< From 0, in the order in which they played. Repeats share theirs.
    int channel = 0;             ///< 0 where the programme does not tell.
    double playedSeconds = 0;    ///< The pass's start in the programme.
    bool isHeard = true;
    PassLocation location;
    /// Time zero for this pass, if a reference was asked for and heard.
    std::optional<double> referenceSeconds;
};

struct LocatedPasses {
    Signal recording; ///< On the player's clock, at the sweep's rate.
    std::optional<double> drift;
    std::vector<LocatedPass> passes;
};

/// Finds the programme's sweeps in a recording, and takes out the difference of the clocks. @throws Error
LocatedPasses locatePasses(const Recording& recording, const Programme& programme, Playings playings);

/// The least time between two sweeps of the programme, however it is played.
double leastSpacingSeconds(const Programme& programme);

} // namespace polewright
