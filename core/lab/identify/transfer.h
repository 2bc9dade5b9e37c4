#pragma once

#include "core/signal/signal.h"

namespace polewright {

/// The path from one sound to another, by Welch's method.
struct Transfer {
    std::vector<double> frequenciesHz; ///< Of the bins.
    std::vector<double> playedPowers;
    std::vector<double> recordedPowers;
    std::vector<double> explainedPowers; ///< The part of the recording that follows from what was played.
    std::vector<double> response;
    std::size_t leadFrames = 0; ///< Of the response, before time zero.

    /// @pre Both are equally long.
    static Transfer between(std::span<const double> played, std::span<const double> recorded,
                            double sampleRateHz);

    /// Third octaves of the band, joined, in which nothing was played or the recording does not follow it.
    [[nodiscard]] std::vector<Band> unexcited(Band band) const;
};

/// A linear-phase filter that makes the sound white, down to 60 dB below its peak. LMS is slow wherever its
/// input is weak, and the path stays the same if both of its sides pass this.
std::vector<double> whiteningFilter(std::span<const double> played, double sampleRateHz,
                                    std::span<const Band> unexcited = {});

/// Without the filter's delay.
std::vector<double> filteredBy(std::span<const double> samples, std::span<const double> taps);

} // namespace polewright
