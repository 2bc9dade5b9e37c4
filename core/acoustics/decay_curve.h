#pragma once

#include <optional>
#include <span>
#include <vector>

namespace polewright {

/// Schroeder's backward integral with the noise taken out: its power is subtracted, the integral ends where
/// the decay meets it (Lundeby et al. 1995), and the late slope stands in for the rest.
struct DecayCurve {
    /// The energy that is still to come at each step, from 0 dB at the first down to the noise.
    std::vector<double> remainingDb;

    /// How far the decay falls before it meets the noise.
    [[nodiscard]] double rangeDb() const { return -remainingDb.back(); }
    /// The steps in which the line through this part of the curve falls by 60 dB. Nothing unless the part
    /// ends 10 dB above the noise, as ISO 3382 demands.
    [[nodiscard]] std::optional<double> stepsFor60Db(double fromDb, double toDb) const;
};

/// @param powers In equal steps of time, to the end of the response.
/// @param leastBlockSteps The least over which the powers are averaged.
/// @param leastFlatSteps How long a level must hold to count as noise, if a fade follows it. 16 or more.
/// @return Nothing where no decay stands out of the noise.
std::optional<DecayCurve> decayCurveOf(std::span<const double> powers, std::size_t leastBlockSteps,
                                       std::size_t leastFlatSteps);

} // namespace polewright
