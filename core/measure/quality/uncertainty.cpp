#include "core/measure/quality/uncertainty.h"

#include "core/signal/curve.h"

#include <numeric>

namespace polewright {
namespace {

/// The mean of the blocks whose middles lie between the times; 0 if there are none.
double meanBetween(const BandPowers& powers, const BandPowers::Row& row, double fromSeconds, double toSeconds)
{
    double sum = 0;
    int count = 0;
    for (std::size_t block = 0; block < row.meanSquares.size(); ++block) {
        if (const double seconds = powers.middleSeconds(block);
            seconds > fromSeconds && seconds <= toSeconds) {
            sum += row.meanSquares[block];
            ++count;
        }
    }
    return sum / std::max(count, 1);
}

BandUncertainty uncertaintyOf(const BandPowers& powers, const BandPowers::Row& row, const BandPowers& sudden,
                              const SweepPassage& passage, double keptSeconds)
{
    const auto [fromSeconds, toSeconds] = passage.seconds(row.centreHz, judgedFraction);
    const double sweptSeconds = passage.startSeconds + passage.track.secondsAt(row.centreHz);
    const double endSeconds = std::max(sweptSeconds + keptSeconds, toSeconds);
    BandUncertainty band{row.centreHz, steadyPowerOf(powers, row, passage, judgedFraction)};
    // A passing lorry shows on both sides; a harmonic only before, and the decay only after.
    const double noisePower =
        std::max(band.noisePower, std::min(meanBetween(powers, row, fromSeconds - 0.25, fromSeconds),
                                           meanBetween(powers, row, endSeconds - 0.1, endSeconds + 0.4)));
    const std::vector<double>& suddenRow =
        std::ranges::min_element(sudden.bands, {}, [&](const BandPowers::Row& own) {
            return std::abs(std::log(own.centreHz / row.centreHz));
        })->meanSquares;

    const double stepSeconds = powers.blockSeconds;
    double energy = 0;
    double loudest = 0;
    for (std::size_t block = 0; block < row.meanSquares.size(); ++block) {
        const double seconds = powers.middleSeconds(block);
        if (seconds < fromSeconds || seconds > endSeconds)
            continue;
        const double power = row.meanSquares[block];
        // What comes before the sweep reaches the band lies ahead of the response.
        const bool isKept = seconds > sweptSeconds - stepSeconds - 1 / judgedBandwidthHz(row.centreHz) / 2;
        const double extra = isKept ? std::min(suddenRow[block] * 3 / judgedFraction, power) : 0;
        energy += (power - noisePower - extra) * stepSeconds;
        band.sudden.bias += extra * stepSeconds;
        band.sudden.variance += extra * (power - extra) * stepSeconds;
        if (extra > loudest) {
            loudest = extra;
            band.suddenSeconds = seconds - passage.startSeconds - passage.track.startSeconds();
        }
    }
    // Sweep and noise stay alike for about the inverse of the bandwidth.
    const double likeness = 2 / judgedBandwidthHz(row.centreHz);
    energy = std::max(energy, 0.01 * (noisePower * keptSeconds + band.sudden.bias));
    band.steady = {noisePower * keptSeconds / energy, likeness * noisePower / energy};
    band.sudden = {band.sudden.bias / energy, likeness * band.sudden.variance / energy / energy};
    return band;
}

} // namespace

double NoiseEffect::worstDb() const
{
    const double swing = 3 * std::sqrt(variance);
    return std::max(powerToDb(1 + bias + swing), -powerToDb(1 + bias - swing));
}

double steadyPowerOf(const BandPowers& powers, const BandPowers::Row& row, const SweepPassage& passage,
                     int fraction)
{
    const double fromSeconds = passage.seconds(row.centreHz / 5, fraction).first;
    const double toSeconds = passage.seconds(row.centreHz, fraction).second + noiseWindowSeconds;
    std::vector<double> quiet;
    for (std::size_t block = 0; block < row.meanSquares.size(); ++block) {
        if (const double seconds = powers.middleSeconds(block); seconds < fromSeconds || seconds > toSeconds)
            quiet.push_back(row.meanSquares[block]);
    }
    if (quiet.size() < 4)
        quiet = row.meanSquares;
    // Steady noise exceeds eight times its median too rarely to matter.
    std::erase_if(quiet, [limit = 8 * median(quiet)](double power) { return power > limit; });
    return std::reduce(quiet.begin(), quiet.end()) / static_cast<double>(quiet.size()) + 1e-40;
}

std::vector<BandUncertainty> uncertaintiesOf(const Signal& recording, const BandPowers& sudden,
                                             const SweepPassage& passage, double keptSeconds)
{
    const Band swept = passage.track.band();
    const BandPowers powers = bandPowers(recording, {std::max(swept.lowHz, 11.0), swept.highHz},
                                         sudden.blockSeconds, judgedFraction, 12);
    return mapped(powers.bands, [&](const BandPowers::Row& row) {
        return uncertaintyOf(powers, row, sudden, passage, keptSeconds);
    });
}

} // namespace polewright
