// Section 7.3.1 of Bank's thesis: poles at the borders of equal areas of the smoothed response's ripple.
#include "core/design/methods/pole_search.h"

namespace polewright {

Placement placeRipplePoles(const DesignGoal& goal, const DesignSettings& settings,
                           const Cancellation& /*cancellation*/)
{
    const std::vector<double> targetDb = goal.grid.inBand(goal.target.levelsDb);
    const std::vector<double> correctionDb = goal.grid.inBand(goal.correction.levelsDb);
    const auto responseDb = [&](std::size_t i) { return targetDb[i] - correctionDb[i]; };

    // A little ripple everywhere spreads the poles logarithmically where the response is flat.
    const double floorDb = 0.01 / goal.grid.pointsPerOctave;
    std::vector<double> ripplesDb;
    for (std::size_t i = 1; i < targetDb.size(); ++i)
        ripplesDb.push_back(std::abs(responseDb(i) - responseDb(i - 1)) + floorDb);
    return {polesAtEqualAreas(goal.grid.inBand(goal.grid.frequenciesHz), ripplesDb, goal.grid, settings), {}};
}

} // namespace polewright
