#pragma once

#include "core/base/cancellation.h"
#include "core/design/preparation/measured_response.h"

namespace polewright {

/// What equalizing the phase costs.
struct PhaseFigures {
    double latencyMs = 0; ///< The modelling delay.
    /// The highest level that comes before the direct sound, relative to the peak, at the worst position.
    double preRingingDb = 0;
    double preRingingLimitDb = 0;
    double fromHz = 0; ///< The phase is corrected from here up.
    PhaseMode kind = PhaseMode::Mixed;
};

struct MixedPhaseFilter {
    ParallelFilter filter;
    PhaseFigures figures;
};

/// The equalizer with a modelling delay and an FIR part that even out the group delay of the direct sound. It
/// corrects less until the pre-ringing is within its limit, and the level within 0.1 dB of the given
/// filter's.
/// @return Nothing if no correction is that safe. @throws Error if the FIR part would be too long.
std::optional<MixedPhaseFilter> withPhaseEqualized(const ParallelFilter& minimumPhase,
                                                   std::span<const EarlySound> earlySounds,
                                                   const DesignGrid& grid, const DesignSettings& settings,
                                                   const Cancellation& cancellation);

} // namespace polewright
