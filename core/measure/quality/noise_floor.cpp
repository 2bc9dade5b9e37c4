#include "core/measure/quality/noise_floor.h"

#include "core/signal/analysis.h"
#include "core/signal/curve.h"

namespace polewright {

std::vector<double> noiseFloorLevelsDb(Measurement measurement)
{
    measurement.gate.reset();
    const Spectrum spectrum = analyse(std::span(&measurement, 1), {.smoothing = Stepwise::constant(3)});
    const std::vector<double> levelsDb = spectrum.levelsDb();
    return mapped(measurement.take.quality.bands, [&](const BandNoise& band) {
        return interpolateLog(spectrum.frequenciesHz, levelsDb, band.centreHz) - band.snrDb;
    });
}

} // namespace polewright
