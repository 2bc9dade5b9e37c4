#include "core/design/assessment/error_figures.h"

#include "core/signal/curve.h"

#include <functional>

namespace polewright {

ErrorFigures errorFigures(const PreparedResponse& prepared, const ParallelFilter& filter)
{
    std::vector<double> deviationsDb;
    std::vector<double> missesDb;
    double squares = 0;
    for (std::size_t i = 0; i < prepared.grid.frequenciesHz.size(); ++i) {
        if (!prepared.grid.band.contains(prepared.grid.frequenciesHz[i]))
            continue;
        const Complex gain = filter.responseAt(prepared.grid.frequenciesHz[i]);
        deviationsDb.push_back(prepared.measured.levelsDb[i] + gainToDb(gain) - prepared.target.levelsDb[i]);
        missesDb.push_back(gainToDb(gain) - prepared.correction.levelsDb[i]);
        squares += std::norm(gain * prepared.target.relativeSystem[i] - prepared.target.relativeTarget[i]);
    }
    return {meanDeviation(deviationsDb), std::sqrt(squares / static_cast<double>(deviationsDb.size())),
            meanDeviation(missesDb)};
}

double errorFloorDb(const PreparedResponse& prepared)
{
    std::vector<double> deviationsDb = prepared.correction.levelsDb;
    for (std::size_t i = 0; i < deviationsDb.size(); ++i)
        deviationsDb[i] += prepared.measured.levelsDb[i] - prepared.target.levelsDb[i];
    return meanDeviation(prepared.grid.inBand(deviationsDb));
}

std::vector<double> residualDb(const PreparedResponse& prepared, const ParallelFilter& filter)
{
    std::vector<double> missesDb = filter.levelsDb(prepared.grid.frequenciesHz);
    std::ranges::transform(missesDb, prepared.correction.levelsDb, missesDb.begin(), std::minus{});
    return mapped(missesDb,
                  [medianDb = median(prepared.grid.inBand(missesDb))](double db) { return db - medianDb; });
}

ErrorFigures errorFiguresWithoutEqualizer(const PreparedResponse& prepared)
{
    return errorFigures(prepared, ParallelFilter{prepared.grid.sampleRateHz, {1.0}, {}});
}

std::vector<double> equalizedDb(const PreparedResponse& prepared, const ParallelFilter& filter)
{
    std::vector<double> levelsDb = filter.levelsDb(prepared.grid.frequenciesHz);
    std::ranges::transform(levelsDb, prepared.measured.levelsDb, levelsDb.begin(), std::plus{});
    return levelsDb;
}

double levelBelowTargetDb(const PreparedResponse& prepared, const ParallelFilter& filter)
{
    std::vector<double> gapsDb = equalizedDb(prepared, filter);
    std::ranges::transform(prepared.target.levelsDb, gapsDb, gapsDb.begin(), std::minus{});
    return median(prepared.grid.inBand(gapsDb));
}

} // namespace polewright
