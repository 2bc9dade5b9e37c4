#pragma once

#include "core/design/assessment/error_figures.h"
#include "core/design/methods/methods.h"
#include "core/design/mixed_phase.h"

namespace polewright {

/// A finished design: stable, finite, and within the limits at every frequency.
struct Equalizer {
    const Method* method = nullptr;
    MethodSettings chosen;
    ParallelFilter filter;
    std::vector<ParametricFilter> parametric; ///< Of the parametric method: the same filter, in series.
    double peakGainDb = 0;
    double preampDb = 0;
    ErrorFigures error;
    std::optional<PhaseFigures> phase; ///< If the measured phase is equalized.
    std::optional<SeatFigures> seats;  ///< For the caller to fill in, since it takes a design for each seat.
    std::vector<Message> warnings;
    bool isPartOfSum =
        false; ///< It was refined on the sum with other outputs, so its own error means little.
};

/// The method that does the work: for a loudspeaker that has no manual poles, the one that editing began
/// from.
const Method& actingMethod(const Method& method, const DesignSettings& settings,
                           const std::string& loudspeaker);

/// With the settings' number of sections, or with the fewest that reach their tolerance.
/// @param known Designs of the same prepared response, which then need not be made again.
/// @throws Error, Cancelled
Equalizer designEqualizer(const PreparedResponse& prepared, const Method& method,
                          const Cancellation& cancellation = {}, std::span<const Equalizer> known = {});

/// The same with other sections, tolerance or poles than the response was prepared with.
Equalizer designEqualizer(const PreparedResponse& prepared, const DesignSettings& settings,
                          const Method& method, const Cancellation& cancellation = {},
                          std::span<const Equalizer> known = {});

/// For a design that is refined further. The optimizer then searches less, and spares itself the check
/// against every other method, which takes longer than all else and seldom gains a hundredth of a dB.
Equalizer designStartingEqualizer(const PreparedResponse& prepared, const Method& method,
                                  const Cancellation& cancellation = {});

} // namespace polewright
