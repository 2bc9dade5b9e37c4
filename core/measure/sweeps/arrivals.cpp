#include "core/measure/sweeps/arrivals.h"

#include "core/base/expects.h"
#include "core/measure/quality/sweep_track.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/band_powers.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/numerics/fft.h"

#include <functional>

namespace polewright {
namespace {

/// Gives each octave that holds sound the same power, so that neither hum, nor rumble, nor the hiss above a
/// subwoofer decides where the peak is.
CircularResponse withEvenOctaves(const CircularResponse& whole, Band band)
{
    const std::size_t size = whole.samples.size();
    Spectrum spectrum = spectrumOf({whole.samples, whole.sampleRateHz}, size);
    const std::vector<double> gridHz = logGridHz({5, whole.sampleRateHz / 2}, 24);
    const std::vector<double> powers = smooth(spectrum, Stepwise::constant(6), gridHz).powers();
    std::vector<double> ranked = powers;
    std::ranges::sort(ranked, std::greater{});
    const double floor = ranked[ranked.size() / 8] * dbToPower(-25) + 1e-300;

    std::vector<double> gains(gridHz.size());
    for (std::size_t i = 0; i < gains.size(); ++i) {
        // At the band's ends the sweep is more like a click, and any bang would pass for it.
        const double inside = raisedCosine(4 * std::log2(gridHz[i] / band.lowHz)) *
                              raisedCosine(8 * std::log2(band.highHz / gridHz[i]));
        gains[i] = inside * std::sqrt(powers[i] / gridHz[i]) / (powers[i] + floor);
    }
    std::ranges::transform(spectrum.values, interpolateAscending(gridHz, gains, spectrum.frequenciesHz),
                           spectrum.values.begin(), std::multiplies{});
    spectrum.values.insert(spectrum.values.begin(), 0);
    return {inverseFft(spectrum.values), whole.sampleRateHz};
}

} // namespace

std::vector<Arrival> findArrivals(const Signal& recording, const Signal& sweep, double spacingSeconds)
{
    expects(recording.sampleRateHz == sweep.sampleRateHz);
    constexpr std::size_t mostArrivals = 256;
    constexpr double leastClarityDb = 20; // Noise alone has peaks some 15 dB above its mean.
    constexpr double weakestDb = -35;
    const double rateHz = recording.sampleRateHz;
    const CircularResponse whole = withEvenOctaves(deconvolve(recording, sweep), SweepTrack(sweep).band());
    const auto firstLag = -std::ssize(sweep.samples);
    std::vector<double> unclaimed = whole.cut(firstLag, sweep.samples.size() + recording.samples.size());
    const double strongest = peakValue(unclaimed);
    const auto spacingFrames = static_cast<std::ptrdiff_t>(toFrames(spacingSeconds, rateHz));
    const auto blockFrames = static_cast<std::ptrdiff_t>(toFrames(0.2, rateHz));

    const double usualDb = powerToDb(median(mapped(evenSteps(0, 1, 32), [&](double share) {
        return meanSquare(whole.cut(
            std::llround(share * static_cast<double>(recording.samples.size())) + firstLag / 2, blockFrames));
    })));
    std::vector<Arrival> arrivals;
    for (std::size_t tried = 0; tried < mostArrivals; ++tried) {
        const auto peak = static_cast<std::ptrdiff_t>(peakFrame(unclaimed));
        const double value = std::abs(unclaimed[peak]);
        if (value <= strongest * dbToGain(weakestDb))
            break;
        const auto powerFrom = [&](std::ptrdiff_t frames) {
            return meanSquare(whole.cut(firstLag + peak + frames, blockFrames));
        };
        const auto [quieter, louder] =
            std::minmax({powerFrom(-3 * blockFrames / 2), powerFrom(3 * blockFrames)});
        const double clarityDb = gainToDb(value) - powerToDb(louder);
        // A cough lies beside the peak for a second or two, but not all through the recording.
        const bool isClear =
            clarityDb >= leastClarityDb ||
            (clarityDb >= 10 && gainToDb(value) >= std::max(powerToDb(quieter) + 16, usualDb + 30));
        const double seconds = static_cast<double>(firstLag + peak) / rateHz;
        const double middleSeconds = seconds + sweep.durationSeconds() / 2;
        const bool isMostlyRecorded = middleSeconds > 0 && middleSeconds < recording.durationSeconds();
        if (arrivals.empty() ? isClear : clarityDb >= leastClarityDb + 5 && isMostlyRecorded)
            arrivals.push_back({seconds, value});
        std::fill(unclaimed.begin() + std::max<std::ptrdiff_t>(peak - spacingFrames, 0),
                  unclaimed.begin() + std::min(peak + spacingFrames + 1, std::ssize(unclaimed)), 0.0);
    }
    std::ranges::sort(arrivals, {}, &Arrival::seconds);
    return arrivals;
}

bool bandsArriveTogether(const CircularResponse& whole, std::ptrdiff_t peakLag,
                         std::span<const BandNoise> bands, Band usableBand)
{
    const double rateHz = whole.sampleRateHz;
    const std::size_t reachFrames = toFrames(1, rateHz);
    const BandPowers powers = thirdOctavePowers(
        {whole.cut(peakLag - static_cast<std::ptrdiff_t>(reachFrames), 2 * reachFrames), rateHz}, usableBand,
        0.004);
    std::vector<const BandPowers::Row*> rows;
    std::vector<double> onsetsSeconds;
    for (const BandPowers::Row& row : powers.bands) {
        const auto noise = std::ranges::find(bands, row.centreHz, &BandNoise::centreHz);
        if (noise == bands.end() || noise->snrDb < 20)
            continue;
        // Harmonics lie further ahead, apart from the response, so the search goes back only as far as a room
        // builds up.
        const std::size_t peak = peakFrame(row.meanSquares);
        std::size_t onset = peak - std::min(peak, static_cast<std::size_t>(0.15 / powers.blockSeconds));
        while (row.meanSquares[onset] < row.meanSquares[peak] * dbToPower(-12))
            ++onset;
        rows.push_back(&row);
        onsetsSeconds.push_back(powers.middleSeconds(onset));
    }
    if (rows.empty())
        return true;
    const double commonSeconds = median(onsetsSeconds);
    int strays = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double slackSeconds = 0.025 + 8 / rows[i]->centreHz;
        const auto highestBetween = [&](double fromSeconds, double toSeconds) {
            return peakValue(cutFrames(rows[i]->meanSquares,
                                       std::lround((commonSeconds + fromSeconds) / powers.blockSeconds),
                                       std::lround((toSeconds - fromSeconds) / powers.blockSeconds)));
        };
        // A bang or a late echo may be the strongest sound of a band that still starts on time.
        const double onTime = highestBetween(-slackSeconds, slackSeconds);
        const bool risesOnTime = onTime > 10 * highestBetween(-2 * slackSeconds, -slackSeconds) &&
                                 onTime > peakValue(rows[i]->meanSquares) * dbToPower(-25);
        strays += std::abs(onsetsSeconds[i] - commonSeconds) > slackSeconds && !risesOnTime ? 1 : 0;
    }
    return strays < 4;
}

} // namespace polewright
