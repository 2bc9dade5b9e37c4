#pragma once

#include <span>
#include <vector>

namespace polewright {

/// A narrow boost may rise so far above the wide ones.
inline constexpr double inaudibleRippleDb = 1;

/// The outline of all the bells of one Q that fit under a curve's boosts between their half-gain points.
struct WideBoosts {
    std::vector<double> levelsDb;
    /// For each point above 0 dB, where its bell touches the curve. Its level is proportional to the gain there.
    std::vector<std::size_t> touching;
};

WideBoosts wideBoostsOf(std::span<const double> gainsDb, double q, int pointsPerOctave);

} // namespace polewright
