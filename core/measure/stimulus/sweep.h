#pragma once

#include "core/signal/signal.h"
#include "core/signal/units.h"

#include <optional>

namespace polewright {

struct SweepSettings {
    std::optional<Band> band; ///< Otherwise 10 Hz to 22 kHz, or to just under Nyquist.
    double durationSeconds = 5;
    double levelDbfs = -20; ///< Of the peaks; a full-scale sine is 0 dBFS.

    static constexpr double shortestSeconds = 1;
    static constexpr double longestSeconds = 120;
    static constexpr double quietestDbfs = -80;

    /// The band at this rate. @throws UsageError if it reaches Nyquist.
    [[nodiscard]] Band bandAt(double sampleRateHz) const;
    /// @throws UsageError if the length or the level is not.
    void requireInRange() const;

    bool operator==(const SweepSettings&) const = default;
};

/// An exponential sine sweep (Farina 2000) that rises from silence and returns to it.
/// @throws UsageError if a setting is out of range.
Signal makeSweep(const SweepSettings& settings, double sampleRateHz);

/// The same in a fraction of a second, with fades to match.
Signal makeChirp(Band band, double seconds, double levelDbfs, double sampleRateHz);

/// The top of a sweep's band; but a sweep of the bass alone runs on past where its subwoofer falls silent.
double heardUpToHz(Band sweepBand);

/// The part of a sweep's band in which test noise is played: the midrange, where there is any.
Band noiseBandWithin(Band sweepBand);

} // namespace polewright
