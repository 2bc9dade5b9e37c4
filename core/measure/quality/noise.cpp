#include "core/measure/quality/noise.h"

#include "core/base/text.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/band_powers.h"

#include <numeric>

namespace polewright {
namespace {

constexpr double enoughSnrDb = 15;

/// When a band holds the sweep and its early decay, in the recording's time.
std::pair<double, double> passageSeconds(double centreHz, const SweepTrack& track, double startSeconds)
{
    const double ringSeconds = 0.05 + 3 / centreHz;
    return {startSeconds + track.secondsAt(centreHz / thirdOctaveRatio) - ringSeconds,
            startSeconds + track.secondsAt(centreHz * thirdOctaveRatio) + ringSeconds};
}

/// The mean of the values that steady noise could have made. Its power exceeds eight times its median too
/// rarely to matter.
double steadyMean(std::vector<double> powers)
{
    const double limit = 8 * median(powers);
    std::erase_if(powers, [limit](double power) { return power > limit; });
    return std::reduce(powers.begin(), powers.end()) / static_cast<double>(powers.size());
}

struct BandSums {
    double noisePower = 0;
    double sweepEnergy = 0;
};

BandSums sumsOf(const BandPowers& powers, const BandPowers::Row& row, const SweepTrack& track,
                double startSeconds)
{
    const auto [fromSeconds, toSeconds] = passageSeconds(row.centreHz, track, startSeconds);
    const double harmonicsSeconds = passageSeconds(row.centreHz / 5, track, startSeconds).first;
    std::vector<double> quiet;
    std::vector<double> passage;
    for (std::size_t block = 0; block < row.meanSquares.size(); ++block) {
        const double seconds = powers.middleSeconds(block);
        if (seconds < harmonicsSeconds || seconds > toSeconds + noiseWindowSeconds)
            quiet.push_back(row.meanSquares[block]);
        else if (seconds > fromSeconds)
            passage.push_back(row.meanSquares[block]);
    }
    const double noisePower = steadyMean(quiet.size() >= 4 ? quiet : row.meanSquares) + 1e-40;
    const double excess =
        std::reduce(passage.begin(), passage.end()) - noisePower * static_cast<double>(passage.size());
    return {noisePower, std::max(excess * powers.blockSeconds, noisePower * noiseWindowSeconds)};
}

/// The median of the bands that are clear of the noise and within 20 dB of the loudest such band.
double passBandEnergy(std::span<const BandSums> sums)
{
    std::vector<double> energies;
    for (const BandSums& band : sums) {
        if (band.sweepEnergy > 4 * band.noisePower * noiseWindowSeconds)
            energies.push_back(band.sweepEnergy);
    }
    if (energies.empty())
        return 0;
    std::erase_if(energies,
                  [least = std::ranges::max(energies) / 100](double energy) { return energy < least; });
    return median(energies);
}

/// For each block, the power that rose suddenly where the sweep was not. A room's decay never does that.
std::vector<double> strayPowers(const BandPowers& powers, std::span<const BandSums> sums,
                                const SweepTrack& track, double startSeconds)
{
    std::vector<double> stray(powers.bands.front().meanSquares.size());
    std::vector<int> bandsRisen(stray.size());
    for (std::size_t band = 0; band < sums.size(); ++band) {
        const auto& [centreHz, meanSquares] = powers.bands[band];
        const auto [fromSeconds, toSeconds] = passageSeconds(centreHz, track, startSeconds);
        const double harmonicsSeconds = passageSeconds(centreHz / 12, track, startSeconds).first;
        const auto gapBlocks = static_cast<std::size_t>((0.1 + 3 / centreHz) / powers.blockSeconds);
        // A fast sweep passes within the gap, and its decay must not count as a rise.
        const double knownSeconds =
            std::max(toSeconds, (fromSeconds + toSeconds) / 2 +
                                    static_cast<double>(gapBlocks + 1) * powers.blockSeconds);
        constexpr std::size_t memoryBlocks = 6;
        for (std::size_t block = gapBlocks + 1; centreHz > 24 && block < stray.size(); ++block) {
            const double seconds = powers.middleSeconds(block);
            const std::size_t recent = std::min(memoryBlocks, block - gapBlocks);
            const double expected =
                std::max(peakValue(std::span(meanSquares).subspan(block - gapBlocks - recent, recent)),
                         sums[band].noisePower);
            if ((seconds > fromSeconds && seconds < knownSeconds) || meanSquares[block] < 10 * expected)
                continue;
            ++bandsRisen[block];
            // Just ahead of the sweep it may be a harmonic, unless it is as strong as no distortion is.
            stray[block] +=
                meanSquares[block] * (seconds > harmonicsSeconds && seconds < toSeconds ? 0.01 : 1);
        }
    }
    // A bang is broad, while chance lifts a narrow band or two.
    std::ranges::transform(stray, bandsRisen, stray.begin(),
                           [](double power, int bands) { return bands > 2 ? power : 0; });
    return stray;
}

std::string roundedHzText(double frequencyHz)
{
    return formatNumber(roundedToDigits(frequencyHz, 2));
}

std::optional<Message> findDisturbance(const BandPowers& powers, std::span<const BandSums> sums,
                                       const SweepTrack& track, double startSeconds)
{
    const double sweepPower =
        passBandEnergy(sums) * 3 * track.band().octaves() / (track.endSeconds() - track.startSeconds());
    const std::vector<double> stray = strayPowers(powers, sums, track, startSeconds);
    std::vector<double> timesSeconds;
    for (std::size_t block = 0; block < stray.size(); ++block) {
        const double seconds = powers.middleSeconds(block) - startSeconds;
        if (sweepPower > 0 && stray[block] > sweepPower * dbToPower(-20) &&
            seconds > track.secondsAt(std::max(20.0, 1.1 * track.band().lowHz)) &&
            seconds < track.endSeconds() + noiseWindowSeconds)
            timesSeconds.push_back(seconds);
    }
    if (timesSeconds.empty())
        return std::nullopt;
    // It enters the response of the frequencies that the sweep had just passed.
    return Message("A sudden noise, such as a door, came %1 s into the sweep and spoils %2 to %3 Hz. Measure "
                   "again when it is quiet.",
                   formatFixed(timesSeconds.front() - track.startSeconds(), 1),
                   roundedHzText(track.frequencyHzAt(timesSeconds.front() - 1.1)),
                   roundedHzText(track.frequencyHzAt(timesSeconds.back() + 0.2)));
}

void findClearBand(NoiseFindings& findings)
{
    findings.clearBand.reset();
    for (const BandNoise& band : findings.bands) {
        if (band.snrDb >= enoughSnrDb)
            findings.clearBand = Band{findings.clearBand ? findings.clearBand->lowHz
                                                         : band.centreHz / std::sqrt(thirdOctaveRatio),
                                      band.centreHz * std::sqrt(thirdOctaveRatio)};
    }
}

} // namespace

NoiseFindings examineNoise(const Signal& recording, const SweepTrack& track, double startSeconds)
{
    const BandPowers powers =
        thirdOctavePowers(recording, {std::max(track.band().lowHz, 12.0), track.band().highHz}, 0.05);
    NoiseFindings findings;
    if (powers.bands.empty() || powers.bands.front().meanSquares.empty())
        return findings;
    const auto sums = mapped(
        powers.bands, [&](const BandPowers::Row& row) { return sumsOf(powers, row, track, startSeconds); });
    const double passBandDb = powerToDb(passBandEnergy(sums));
    for (std::size_t i = 0; i < sums.size(); ++i) {
        const double noiseDb = powerToDb(sums[i].noisePower * noiseWindowSeconds);
        findings.bands.push_back({powers.bands[i].centreHz,
                                  toDbfs(sums[i].noisePower),
                                  {},
                                  std::min(powerToDb(sums[i].sweepEnergy) - noiseDb, 150.0)});
        findings.maskingDb.push_back(passBandDb - noiseDb);
    }
    findClearBand(findings);
    findings.disturbance = findDisturbance(powers, sums, track, startSeconds);
    return findings;
}

void creditRepeats(NoiseFindings& findings, std::size_t sweeps)
{
    const double gainDb = powerToDb(static_cast<double>(sweeps));
    for (std::size_t i = 0; i < findings.bands.size(); ++i) {
        // A band that was lost in the noise stays so, for all that is known.
        findings.bands[i].snrDb += findings.bands[i].snrDb > 3 ? gainDb : 0;
        findings.maskingDb[i] += gainDb;
    }
    findClearBand(findings);
}

std::optional<Message> noiseWarning(const NoiseFindings& findings)
{
    std::vector<Band> spoilt;
    for (std::size_t i = 0; i < findings.bands.size(); ++i) {
        const BandNoise& band = findings.bands[i];
        if (!Band{30, 16'500}.contains(band.centreHz) ||
            std::max(band.snrDb, findings.maskingDb[i]) >= enoughSnrDb)
            continue;
        const double halfRatio = std::sqrt(thirdOctaveRatio);
        if (spoilt.empty() || band.centreHz > 2 * spoilt.back().highHz)
            spoilt.push_back({band.centreHz / halfRatio});
        spoilt.back().highHz = band.centreHz * halfRatio;
    }
    if (spoilt.empty())
        return std::nullopt;
    const auto ranges = mapped(spoilt, [](Band band) {
        return Message("%1 to %2 Hz", roundedHzText(band.lowHz), roundedHzText(band.highHz)).text();
    });
    return Message("The room is too noisy at %1: the signal-to-noise ratio (SNR) is below %2 dB there. "
                   "Switch off fans, play louder, or use a longer sweep or repeats.",
                   join(ranges, ", "), enoughSnrDb);
}

} // namespace polewright
