#include "core/design/assessment/error_figures.h"

#include "core/signal/curve.h"

#include <functional>

namespace polewright {

ErrorFigures errorFigures(const PreparedResponse& prepared, const ParallelFilter& filter)
{
    std::vector<double> deviationsDb;
    double squares = 0;
    for (std::size_t i = 0; i < prepared.frequenciesHz.size(); ++i) {
        if (!prepared.band.contains(prepared.frequenciesHz[i]))
            continue;
        const Complex gain = filter.responseAt(prepared.frequenciesHz[i]);
        deviationsDb.push_back(prepared.measuredDb[i] + gainToDb(gain) - prepared.targetDb[i]);
        squares += std::norm(gain * prepared.relativeSystem[i] - prepared.relativeTarget[i]);
    }
    return {meanDeviation(deviationsDb), std::sqrt(squares / static_cast<double>(deviationsDb.size()))};
}

ErrorFigures errorFiguresWithoutEqualizer(const PreparedResponse& prepared)
{
    return errorFigures(prepared, ParallelFilter{prepared.sampleRateHz, {1.0}, {}});
}

std::vector<double> equalizedDb(const PreparedResponse& prepared, const ParallelFilter& filter)
{
    std::vector<double> levelsDb = filter.levelsDb(prepared.frequenciesHz);
    std::ranges::transform(levelsDb, prepared.measuredDb, levelsDb.begin(), std::plus{});
    return levelsDb;
}

double levelBelowTargetDb(const PreparedResponse& prepared, const ParallelFilter& filter)
{
    std::vector<double> gapsDb = equalizedDb(prepared, filter);
    std::ranges::transform(prepared.targetDb, gapsDb, gapsDb.begin(), std::minus{});
    return median(prepared.inBand(gapsDb));
}

} // namespace polewright
