#include "core/filter/level_difference.h"

namespace polewright {
namespace {

double floorDbUnder(std::span<const double> wantedDb)
{
    return std::ranges::max(wantedDb) - 100;
}

} // namespace

LevelDifference worstDifference(std::span<const double> frequenciesHz, std::span<const double> wantedDb,
                                std::span<const double> actualDb, Band band)
{
    const double floorDb = floorDbUnder(wantedDb);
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

double meanDifferenceDb(std::span<const double> frequenciesHz, std::span<const double> wantedDb,
                        std::span<const double> actualDb, Band band)
{
    const double floorDb = floorDbUnder(wantedDb);
    double sumDb = 0;
    double count = 0;
    for (std::size_t i = 0; i < frequenciesHz.size(); ++i) {
        if (band.contains(frequenciesHz[i])) {
            sumDb += std::abs(std::max(actualDb[i], floorDb) - std::max(wantedDb[i], floorDb));
            ++count;
        }
    }
    return sumDb / std::max(count, 1.0);
}

} // namespace polewright
