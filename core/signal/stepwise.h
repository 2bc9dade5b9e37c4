#pragma once

#include <vector>

namespace polewright {

/// A positive quantity that may differ by region of frequency: a resolution, a density or a weight.
struct Stepwise {
    std::vector<double> values;  ///< One a region, lowest first.
    std::vector<double> edgesHz; ///< Ascending, and one fewer than the values.

    static Stepwise constant(double value) { return {{value}, {}}; }

    /// Moves from one value to the next over half an octave around each edge, which keeps curves continuous.
    [[nodiscard]] double at(double frequencyHz) const;

    bool operator==(const Stepwise&) const = default;
};

} // namespace polewright
