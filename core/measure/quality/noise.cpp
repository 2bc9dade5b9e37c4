#include "core/measure/quality/noise.h"

#include "core/base/text.h"
#include "core/measure/quality/disturbance.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/band_powers.h"
#include "core/signal/frequency/unusable_bands.h"

namespace polewright {
namespace {

constexpr double enoughSnrDb = 15;

constexpr Band judgedBand{30, 16'500};
constexpr double toleratedDb = 1;

struct BandSums {
    double noisePower = 0;
    double sweepEnergy = 0;
};

BandSums sumsOf(const BandPowers& powers, const BandPowers::Row& row, const SweepPassage& passage,
                std::span<const double> suddenRow = {})
{
    const auto [fromSeconds, toSeconds] = passage.seconds(row.centreHz);
    const double noisePower = steadyPowerOf(powers, row, passage, 3);
    double excess = 0;
    for (std::size_t block = 0; block < row.meanSquares.size(); ++block) {
        if (const double seconds = powers.middleSeconds(block);
            seconds > fromSeconds && seconds <= toSeconds + noiseWindowSeconds)
            excess += row.meanSquares[block] - noisePower - (suddenRow.empty() ? 0 : suddenRow[block]);
    }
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

/// A little lost at either end only narrows what is usable.
std::vector<Band> tellingBands(const NoiseFindings& findings, const std::optional<Band>& played,
                               BandFault fault)
{
    std::vector<Band> telling;
    for (const UnusableBand& own : played ? buriedBands(findings, *played) : std::vector<UnusableBand>()) {
        const Band judged = played.value_or(Band()).within(judgedBand);
        const bool isAtAnEnd = own.band.lowHz < 1.26 * judged.lowHz || own.band.highHz > judged.highHz / 1.26;
        if (own.fault == fault && own.band.within(judged).octaves() > (isAtAnEnd ? 0.5 : 0))
            telling.push_back(own.band);
    }
    return telling;
}

void findClearBand(NoiseFindings& findings)
{
    std::vector<Band> runs;
    for (const BandNoise& band : findings.bands) {
        if (band.snrDb < enoughSnrDb)
            continue;
        const Band own{band.centreHz / std::sqrt(thirdOctaveRatio),
                       band.centreHz * std::sqrt(thirdOctaveRatio)};
        if (runs.empty() || own.lowHz > 2.5 * runs.back().highHz)
            runs.push_back(own);
        runs.back().highHz = own.highHz;
    }
    // A cough that falls together with the sweep looks like a clear band, far above a subwoofer's.
    if (runs.size() > 1 && runs.back().octaves() < 1.1 && runs.front().octaves() > 1.1)
        runs.pop_back();
    findings.clearBand =
        runs.empty() ? std::nullopt : std::optional(Band{runs.front().lowHz, runs.back().highHz});
}

/// What is nearly as loud as the sweep for seconds is a sweep too, out of step with the one that was given.
bool isBrief(const BandPowers& sudden, double sweepPower)
{
    double seconds = 0;
    for (std::size_t block = 0; block < sudden.bands.front().meanSquares.size(); ++block) {
        const auto isLoud = [&](const BandPowers::Row& row) {
            return row.meanSquares[block] > sweepPower / 10;
        };
        seconds += std::ranges::any_of(sudden.bands, isLoud) ? sudden.blockSeconds : 0;
    }
    return seconds < 1.5;
}

} // namespace

NoiseFindings examineNoise(const Signal& recording, const SweepPassage& passage, double keptSeconds)
{
    const SweepTrack& track = passage.track;
    const BandPowers powers =
        thirdOctavePowers(recording, {std::max(track.band().lowHz, 12.0), track.band().highHz}, 0.05);
    NoiseFindings findings;
    if (powers.bands.empty() || powers.bands.front().meanSquares.empty())
        return findings;
    auto sums =
        mapped(powers.bands, [&](const BandPowers::Row& row) { return sumsOf(powers, row, passage); });
    const double sweepPower =
        passBandEnergy(sums) * 3 * track.band().octaves() / (track.endSeconds() - track.startSeconds());
    const BandPowers sudden =
        suddenPowers(powers, mapped(sums, std::mem_fn(&BandSums::noisePower)), sweepPower, passage);
    // A cough must not pass for the treble of a subwoofer.
    if (isBrief(sudden, sweepPower)) {
        for (std::size_t i = 0; i < sums.size(); ++i)
            sums[i] = sumsOf(powers, powers.bands[i], passage, sudden.bands[i].meanSquares);
    }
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
    findings.uncertainties = uncertaintiesOf(recording, sudden, passage, keptSeconds);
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
    const auto count = static_cast<double>(sweeps);
    for (BandUncertainty& band : findings.uncertainties) {
        for (NoiseEffect* effect : {&band.steady, &band.sudden})
            *effect = {effect->bias / count, effect->variance / count};
    }
    findClearBand(findings);
}

std::vector<UnusableBand> buriedBands(const NoiseFindings& findings, Band played)
{
    const auto faultAt = [&](std::size_t i) -> std::optional<BandFault> {
        const BandUncertainty& band = findings.uncertainties[i];
        if ((band.steady + band.sudden).worstDb() <= toleratedDb)
            return std::nullopt;
        const bool isSudden =
            band.steady.worstDb() <= toleratedDb && band.sudden.worstDb() > band.steady.worstDb();
        return isSudden ? BandFault::SuddenNoise : BandFault::Noise;
    };
    std::vector<UnusableBand> bands = unusableBandsAt(
        mapped(findings.uncertainties, std::mem_fn(&BandUncertainty::centreHz)), faultAt, 1.0 / 12);
    std::erase_if(bands, [&](const UnusableBand& own) { return !(own.band.within(played).octaves() > 0); });
    return bands;
}

std::optional<Message> noiseWarning(const NoiseFindings& findings, const std::optional<Band>& played)
{
    std::vector<Band> spoilt = tellingBands(findings, played, BandFault::Noise);
    // Beyond what is seen to play, the noise may hide more that does.
    const auto faultAt = [&](std::size_t i) -> std::optional<BandFault> {
        const BandNoise& band = findings.bands[i];
        const auto holdsIt = [&](Band own) { return own.octavesOutside(band.centreHz) < 0.5; };
        if (!judgedBand.contains(band.centreHz) || (played && holdsIt(*played)) ||
            std::ranges::any_of(spoilt, holdsIt) ||
            std::max(band.snrDb, findings.maskingDb[i]) >= enoughSnrDb)
            return std::nullopt;
        return BandFault::Noise;
    };
    for (const UnusableBand& own :
         unusableBandsAt(mapped(findings.bands, std::mem_fn(&BandNoise::centreHz)), faultAt, 1.0 / 6))
        spoilt.push_back(own.band);
    if (spoilt.empty())
        return std::nullopt;
    std::ranges::sort(spoilt, {}, &Band::lowHz);
    return Message("The room is too noisy at %1: the signal-to-noise ratio (SNR) is too low there. "
                   "Switch off fans and refrigerators, play louder, or use a longer sweep or repeats.",
                   bandsText(spoilt));
}

std::optional<Message> disturbanceWarning(const NoiseFindings& findings, const std::optional<Band>& played)
{
    const std::vector<Band> spoilt = tellingBands(findings, played, BandFault::SuddenNoise);
    if (spoilt.empty())
        return std::nullopt;
    const BandUncertainty& worst =
        *std::ranges::max_element(findings.uncertainties, {}, [&](const BandUncertainty& band) {
            return spoilt.front().contains(band.centreHz) ? band.sudden.worstDb() : 0;
        });
    return Message(
        "A sudden noise, such as a door, came %1 s into the sweep and spoils %2. Measure again when "
        "it is quiet.",
        formatFixed(worst.suddenSeconds, 1), bandsText(spoilt));
}

} // namespace polewright
