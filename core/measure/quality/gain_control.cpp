#include "core/measure/quality/gain_control.h"

#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

#include <functional>
#include <numeric>

namespace polewright {
namespace {

constexpr double probeBlockSeconds = 0.025;

/// What a band's gain may be.
struct GainRange {
    double lowestDb = -100;
    double highestDb = 100;
    std::optional<double> powerDb; ///< Of all that was heard, in a band wide enough for that to be steady.
};

/// What was heard and what the sweep predicts, and the two added.
struct ProbePowers {
    BandPowers heard;
    BandPowers predicted;
    BandPowers sum;
};

/// Over one level of the probe, by band. Whatever does not follow
/// the prediction, be it noise, a cough or a codec's work, widens the range.
std::vector<GainRange> gainsBetween(const ProbePowers& powers, std::span<const BandUncertainty> bands,
                                    double fromSeconds, double toSeconds)
{
    const auto energiesOf = [&](const BandPowers& own) {
        return mapped(own.bands, [&](const BandPowers::Row& row) {
            return std::reduce(row.meanSquares.begin() + std::lround(fromSeconds / probeBlockSeconds),
                               row.meanSquares.begin() + std::lround(toSeconds / probeBlockSeconds), 1e-200);
        });
    };
    const std::vector<double> heard = energiesOf(powers.heard);
    const std::vector<double> predicted = energiesOf(powers.predicted);
    const std::vector<double> sum = energiesOf(powers.sum);
    std::vector<GainRange> gains(heard.size());
    for (std::size_t i = 0; i < gains.size(); ++i) {
        const double centreHz = powers.heard.bands[i].centreHz;
        const double gain = (sum[i] - heard[i] - predicted[i]) / 2 / predicted[i];
        const double strayShare = std::max(heard[i] / (gain * gain * predicted[i] + 1e-300) - 1, 0.0);
        // In a narrow band, much of a stray sound follows the prediction by chance.
        const double cells = judgedBandwidthHz(centreHz) * (toSeconds - fromSeconds);
        if (cells > 100)
            gains[i].powerDb = powerToDb(heard[i] / predicted[i]);
        if (!(gain > 0) || strayShare > 0.5)
            continue;
        const BandUncertainty& band = *std::ranges::min_element(
            bands, {}, [=](const BandUncertainty& own) { return std::abs(own.centreHz - centreHz); });
        const double noiseShare =
            std::max(strayShare, band.noisePower * (toSeconds - fromSeconds) / probeBlockSeconds / heard[i]);
        const double doubtDb =
            (NoiseEffect{0, 2 * noiseShare / std::max(cells - 1, 0.5)} + band.steady + band.sudden)
                .worstDb() +
            powerToDb(1 + strayShare);
        gains[i] = {gainToDb(gain) - doubtDb, gainToDb(gain) + doubtDb, gains[i].powerDb};
    }
    return gains;
}

/// A codec keeps a band's power even where it gives up its waveform. Noise would not follow the probe's step.
void narrowByPower(GainRange& quiet, GainRange& loud)
{
    constexpr double doubtDb = 1;
    if (!quiet.powerDb || !loud.powerDb || std::abs(*quiet.powerDb - *loud.powerDb) > 0.5)
        return;
    const double powerDb = *loud.powerDb;
    for (GainRange* own : {&quiet, &loud}) {
        if (own->highestDb - own->lowestDb > 2 * doubtDb)
            *own = {powerDb - doubtDb, powerDb + doubtDb};
    }
}

/// Relative to the typical one. Nothing is known if too few are clear.
std::vector<GainRange> shapeOf(const std::vector<GainRange>& gains)
{
    std::vector<double> clearDb;
    for (const GainRange& own : gains) {
        if (own.highestDb - own.lowestDb < 2)
            clearDb.push_back((own.highestDb + own.lowestDb) / 2);
    }
    if (clearDb.size() < 4)
        return std::vector<GainRange>(gains.size());
    const double typicalDb = median(clearDb);
    return mapped(
        gains, [=](GainRange own) { return GainRange{own.lowestDb - typicalDb, own.highestDb - typicalDb}; });
}

} // namespace

double bendAgainstProbeDb(const Signal& heard, const Signal& probe, const ImpulseResponse& response,
                          std::span<const BandUncertainty> bands, Band usable)
{
    const double onsetSeconds = onsetSecondsOf(response);
    expects(heard.durationSeconds() > onsetSeconds + probe.durationSeconds() + 0.2);
    if (bands.empty())
        return 0;
    const auto powersOf = [&](const std::vector<double>& samples) {
        return bandPowers({samples, heard.sampleRateHz}, usable.within({25, 11'000}), probeBlockSeconds,
                          judgedFraction, judgedFraction);
    };
    const std::vector<double> predicted =
        cutFrames(convolve(probe.samples, response.samples), 0, heard.samples.size());
    std::vector<double> sum = predicted;
    std::ranges::transform(sum, heard.samples, sum.begin(), std::plus{});
    const ProbePowers powers{powersOf(heard.samples), powersOf(predicted), powersOf(sum)};
    const double stepSeconds = onsetSeconds + probe.durationSeconds() / 2;
    auto quiet = gainsBetween(powers, bands, onsetSeconds, stepSeconds - 0.05);
    auto loud = gainsBetween(powers, bands, stepSeconds, onsetSeconds + probe.durationSeconds() + 0.1);
    // A subwoofer has too few bands for a shape. But the probe may have passed freely where the sweep has
    // not.
    double heldDownDb = 0;
    for (std::size_t i = 0; i < loud.size(); ++i) {
        narrowByPower(quiet[i], loud[i]);
        heldDownDb = std::max({heldDownDb, quiet[i].lowestDb - 0.4, loud[i].lowestDb - 0.4});
    }
    quiet = shapeOf(quiet);
    loud = shapeOf(loud);
    double raisedDb = 0;
    double loweredDb = 0;
    for (std::size_t i = 0; i < loud.size(); ++i) {
        // Where the two levels disagree, something else was heard during one of them, and either may be
        // right.
        GainRange both{std::max(quiet[i].lowestDb, loud[i].lowestDb),
                       std::min(quiet[i].highestDb, loud[i].highestDb)};
        if (both.lowestDb > both.highestDb)
            std::swap(both.lowestDb, both.highestDb);
        raisedDb = std::max(raisedDb, both.lowestDb);
        loweredDb = std::max(loweredDb, -both.highestDb);
    }
    return std::max(raisedDb + loweredDb, heldDownDb);
}

} // namespace polewright
