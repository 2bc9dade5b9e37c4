#include "core/filter/level_difference.h"

namespace polewright {

LevelDifference worstDifference(std::span<const double> frequenciesHz, std::span<const double> wantedDb,
                                std::span<const double> actualDb, Band band)
{
    const double floorDb = std::ranges::max(wantedDb) - 100;
    LevelDifference worst{0, band.lowHz};
    for (std::size_t i = 0; i < frequenciesHz.size(); ++i) {
        const double differenceDb = std::abs(std::max(actualDb[i], floorDb) - std::max(wantedDb[i], floorDb));
        if (!std::isfinite(differenceDb))
            return {INFINITY, frequenciesHz[i]};
        if (band.contains(frequenciesHz[i]) && differenceDb > worst.db)
            worst = {differenceDb, frequenciesHz[i]};
    }
    return worst;
}

} // namespace polewright
