#pragma once

#include "core/base/cancellation.h"
#include "core/signal/measurement.h"
#include "core/signal/stepwise.h"

namespace polewright {

/// Levels over time and frequency.
struct TimeFrequencyMap {
    std::vector<double> timesMs;               ///< From the onset, evenly spaced.
    std::vector<double> frequenciesHz;         ///< Evenly spaced on a logarithmic axis.
    std::vector<std::vector<double>> levelsDb; ///< A spectrum for each time.

    [[nodiscard]] double highestDb() const;
};

// Both begin at the lowest frequency that the span can tell. @throws Error for a frequency response. @throws
// Cancelled

/// The cumulative spectral decay: the spectrum of what is left after each time, seen for the span's length.
TimeFrequencyMap waterfallOf(const Measurement& position, double spanMs, const Stepwise& smoothing,
                             const Cancellation& cancellation = {});

/// The envelope in Gaussian bands a sixth of an octave wide, or wider where the span would not hold their
/// ringing. An impulse peaks at its own level in every band.
TimeFrequencyMap spectrogramOf(const Measurement& position, double spanMs,
                               const Cancellation& cancellation = {});

} // namespace polewright
