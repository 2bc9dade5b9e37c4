#pragma once

#include <span>
#include <vector>

namespace polewright {

/// The boost Q limit as a cost that can be followed downhill. Each boost must fit under a bell of that Q,
/// which itself fits under the curve between its half-gain points: see GainLimits.
class NarrowBoosts {
public:
    NarrowBoosts(double q, int pointsPerOctave);

    /// The sum of squared dB by which the first so many points miss that, each with the bell that suits it
    /// best. Where the limit takes the worst miss under a bell, this adds all up, or the search would zigzag
    /// between two.
    double cost(std::span<const double> levelsDb, std::size_t points);

    // Of the last cost, at each point.
    std::vector<double> slopes;
    std::vector<double> bends;

private:
    std::vector<double> m_bell; ///< From its centre to its half-gain point.
    std::vector<double> m_inverseBell;
    std::ptrdiff_t m_halfWidth;
};

} // namespace polewright
