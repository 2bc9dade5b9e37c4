#pragma once

#include "core/measure/quality/sweep_track.h"

namespace polewright {

/// The window in which BandNoise counts the noise.
inline constexpr double noiseWindowSeconds = 0.5;

/// When a recording holds the sweep in which band.
struct SweepPassage {
    const SweepTrack& track;
    double startSeconds = 0; ///< Where the sweep's first sample arrives.

    /// From when to when a band of 1 / fraction octave holds the sweep and its early decay.
    [[nodiscard]] std::pair<double, double> seconds(double centreHz, int fraction = 3) const
    {
        const double ratio = std::exp2(1.0 / fraction);
        const double ringSeconds = 0.05 + fraction / centreHz;
        return {startSeconds + track.secondsAt(centreHz / ratio) - ringSeconds,
                startSeconds + track.secondsAt(centreHz * ratio) + ringSeconds};
    }
};

} // namespace polewright
