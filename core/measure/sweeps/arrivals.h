#pragma once

#include "core/measure/sweeps/deconvolution.h"
#include "core/signal/take_info.h"

namespace polewright {

// Finding a sweep in a recording, and telling it from another one.

struct Arrival {
    /// Of the sweep's first sample, to within the spread of the response. May be negative.
    double seconds = 0;
    double strength = 0; ///< Relative to the others.
};

/// Each time that the sweep was heard, in order; none if it was not.
/// @param spacingSeconds The least time between two of them. @pre Both are at one rate.
std::vector<Arrival> findArrivals(const Signal& recording, const Signal& sweep, double spacingSeconds);

/// Whether all bands that are clear of the noise start together, as they do when the right sweep was recorded
/// without a gap. Loudspeakers and rooms delay a band by a few of its cycles at most.
bool bandsArriveTogether(const CircularResponse& whole, std::ptrdiff_t peakLag,
                         std::span<const BandNoise> bands, Band usableBand);

} // namespace polewright
