#pragma once

#include "core/design/preparation/design_goal.h"

namespace polewright {

/// What the optimizer works on: levels in dB, at points of the bilinear axis w = tan(angle / 2).
struct LevelProblem {
    std::vector<double> squaredTangents; ///< w^2, ascending from 0 Hz to Nyquist.
    std::vector<double> wantedDb;
    std::vector<double> weights; ///< They add up to 1.
    std::vector<double> floorDb; ///< Leaving the corridor from here to the ceiling costs dearly.
    std::vector<double> ceilingDb;
    double stiffness = 20; ///< The cost of a squared dB outside the corridor, over all points.

    std::vector<double> logTangents;
    /// At each point, the logarithm of the highest Q whose peak could not hide between the points.
    std::vector<double> visibleLogQs;
    double lowestLogTangent = 0; ///< Of the band.
    double highestLogTangent = 0;
};

/// At every point of the band.
LevelProblem fullLevelProblem(const DesignGoal& goal, const DesignSettings& settings);

/// Every so many points are enough for the smoothing and the number of sections.
std::size_t thinningStride(const DesignGrid& grid, const DesignSettings& settings);
LevelProblem thinnedLevelProblem(const DesignGoal& goal, const DesignSettings& settings);

/// ln tan(angle / 2)
double logTangentOf(double frequencyHz, double sampleRateHz);

} // namespace polewright
