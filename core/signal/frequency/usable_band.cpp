#include "core/signal/frequency/usable_band.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"

namespace polewright {

Band usableBand(const Spectrum& spectrum, Band within)
{
    const std::vector<double> gridHz = logGridHz(within, 24);
    if (gridHz.empty())
        return within;
    const std::vector<double> levelsDb = smooth(spectrum, Stepwise::constant(3), gridHz).levelsDb();

    // What lies over 20 dB below the loudest octave is stop band, which must not pull the median down.
    const double stopBandDb =
        std::ranges::max(smooth(spectrum, Stepwise::constant(1), gridHz).levelsDb()) - 20;
    std::vector<double> playedDb = levelsDb;
    std::erase_if(playedDb, [stopBandDb](double levelDb) { return levelDb < stopBandDb; });
    if (playedDb.empty())
        return within;
    const double passBandDb = median(playedDb);

    std::size_t first = 0;
    while (levelsDb[first] < passBandDb - 3)
        ++first;
    std::size_t last = gridHz.size() - 1;
    while (levelsDb[last] < passBandDb - 10)
        --last;
    const Band found{first == 0 ? within.lowHz : std::round(gridHz[first]),
                     last + 1 == gridHz.size() ? within.highHz : std::round(gridHz[last])};
    // A single resonance is no pass band: take the octave around it.
    if (found.octaves() < 1)
        return Band{found.lowHz / 1.5, found.highHz * 1.5}.within(within);
    return found.within(within);
}

} // namespace polewright
