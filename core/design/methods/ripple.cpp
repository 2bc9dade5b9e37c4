// Section 7.3.1 of Bank's thesis: poles at the borders of equal areas of the smoothed response's ripple.
#include "core/design/methods/pole_search.h"

namespace polewright {

Placement placeRipplePoles(const DesignGoal& goal, const DesignSettings& settings,
                           const Cancellation& cancellation)
{
    const auto spreadOver = [&](Band band) {
        const std::vector<double> targetDb = goal.grid.within(band, goal.target.levelsDb);
        const std::vector<double> correctionDb = goal.grid.within(band, goal.correction.levelsDb);
        const std::vector<double> frequenciesHz = goal.grid.within(band, goal.grid.frequenciesHz);
        // A little ripple everywhere spreads the poles logarithmically where the response is flat.
        const double floorDb = 0.01 / goal.grid.pointsPerOctave;
        std::vector<double> ripplesDb;
        for (std::size_t i = 1; i < targetDb.size(); ++i) {
            // Outside the band the target is the loudspeaker's own roll-off, which takes no poles.
            const bool isAimed =
                goal.grid.band.contains(frequenciesHz[i - 1]) && goal.grid.band.contains(frequenciesHz[i]);
            const double targetStepDb = isAimed ? targetDb[i] - targetDb[i - 1] : 0;
            ripplesDb.push_back(std::abs(targetStepDb - (correctionDb[i] - correctionDb[i - 1])) + floorDb);
        }
        return Placement{polesAtEqualAreas(frequenciesHz, ripplesDb, goal.grid, settings), {}};
    };
    return bestSpread(goal, settings, spreadOver, cancellation);
}

} // namespace polewright
