#include "core/design/preparation/correction.h"

#include "core/design/preparation/band_choice.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"

#include <functional>
#include <numeric>

namespace polewright {
namespace {

std::vector<double> differenceOf(std::span<const double> first, std::span<const double> second)
{
    std::vector<double> difference(first.size());
    std::ranges::transform(first, second, difference.begin(), std::minus{});
    return difference;
}

/// At the level where half of the level band is cut and half is boosted.
std::vector<double> alignedTargetDb(const PreparedResponse& prepared, const Aim& aim)
{
    const Target& target = prepared.settings.target;
    std::vector<double> targetDb = mapped(prepared.frequenciesHz, [&](double frequencyHz) {
        return targetShapeDb(target, frequencyHz, aim.naturalTiltDbPerOctave) +
               targetRollOffDb(target, frequencyHz);
    });
    const double offsetDb =
        median(prepared.within(aim.levelBand, differenceOf(prepared.dipLimitedDb, targetDb)));
    return mapped(targetDb, [offsetDb](double levelDb) { return levelDb + offsetDb; });
}

/// The variance of the seats' weighted mean level, in dB squared, in the band.
std::vector<double> varianceOfMean(const PreparedResponse& prepared)
{
    const std::vector<double> averageDb = prepared.inBand(prepared.measuredDb);
    double total = 0;
    for (const Measurement& seat : *prepared.seats)
        total += seat.weight;
    std::vector<double> means(averageDb.size());
    std::vector<double> squares(averageDb.size());
    for (std::size_t k = 0; k < prepared.seatsDb.size(); ++k) {
        const double share = (*prepared.seats)[k].weight / total;
        const auto deviationsDb = differenceOf(prepared.inBand(prepared.seatsDb[k]), averageDb);
        const double levelDb = median(deviationsDb);
        for (std::size_t i = 0; i < means.size(); ++i) {
            means[i] += share * (deviationsDb[i] - levelDb);
            squares[i] += share * std::pow(deviationsDb[i] - levelDb, 2);
        }
    }
    const double factor = 1 / static_cast<double>(prepared.seatsDb.size() - 1);
    for (std::size_t i = 0; i < means.size(); ++i)
        squares[i] = std::max(squares[i] - means[i] * means[i], 0.0) * factor;
    return squares;
}

/// S / (S + V) in the band, where S is the correction's mean square and V the variance of the seats' mean,
/// both over an octave: the share of the correction that is expected to hold at another seat.
std::vector<double> trustedShares(const PreparedResponse& prepared, std::span<const double> differenceDb)
{
    const std::vector<double> bandHz = prepared.inBand(prepared.frequenciesHz);
    std::vector<double> shares(bandHz.size(), 1.0);
    if (prepared.seatsDb.size() < 2 || !prepared.settings.heedsDisagreement)
        return shares;
    const auto overAnOctave = [&](const std::vector<double>& squares) {
        return smooth(spectrumFromPowers(bandHz, squares), Stepwise::constant(1), bandHz).powers();
    };
    const auto signal =
        overAnOctave(mapped(prepared.inBand(differenceDb), [](double db) { return db * db; }));
    std::ranges::transform(signal, overAnOctave(varianceOfMean(prepared)), shares.begin(),
                           [](double s, double v) { return (s + 1e-12) / (s + v + 1e-12); });
    return shares;
}

/// A curve of the band over all frequencies: held or faded outside it.
std::vector<double> extended(const PreparedResponse& prepared, std::span<const double> bandDb)
{
    const std::vector<double> bandHz = prepared.inBand(prepared.frequenciesHz);
    const DesignSettings& settings = prepared.settings;
    return mapped(prepared.frequenciesHz, [&](double frequencyHz) {
        const double heldDb = interpolateLinear(bandHz, bandDb, frequencyHz);
        // A cut that the target's high-pass or low-pass asks for stays, as far as the cut limit lets it.
        const bool isAboveLimit = settings.correctBelowHz && frequencyHz > prepared.band.atShareHz(0.5);
        const double edgeHz = std::clamp(frequencyHz, bandHz.front(), bandHz.back());
        const double restDb =
            isAboveLimit ? 0 : std::clamp(heldDb, targetRollOffDb(settings.target, edgeHz), 0.0);
        return std::lerp(restDb, heldDb, correctedShare(prepared, frequencyHz));
    });
}

/// Left automatic, the target comes down where the boost limit bites, which turns boosts into cuts at a cost
/// in output.
double targetLevelDb(const PreparedResponse& measured, const Aim& aim)
{
    const DesignSettings& settings = measured.settings;
    if (settings.targetLevelDb)
        return *settings.targetLevelDb;
    // What is left uncorrected above a limit would not come down with the rest.
    if (settings.correctBelowHz || (settings.outsideBand == OutsideBand::Held && !settings.cutsOnly))
        return 0;
    auto boostsDb =
        measured.within(aim.levelBand, differenceOf(alignedTargetDb(measured, aim), measured.dipLimitedDb));
    std::ranges::sort(boostsDb);
    const double neededDb = boostsDb[boostsDb.size() * 85 / 100] - measured.limits.boostDb;
    const double mostDb = std::min(std::max(6 - measured.limits.boostDb, 2.0), -measured.limits.floorDb / 2);
    return -std::clamp(neededDb, 0.0, mostDb);
}

bool playTheSameRange(const PreparedResponse& first, const PreparedResponse& second)
{
    const Band& one = first.aim.levelBand;
    const Band& other = second.aim.levelBand;
    return one.within(other).octaves() > 0.6 * std::max(one.octaves(), other.octaves());
}

/// How much more its correction raises the partner than this loudspeaker, at most frequencies.
double imbalanceDb(const PreparedResponse& own, const PreparedResponse& partner, const Aim& aim)
{
    if (own.settings.correctBelowHz)
        return 0;
    const auto gainsDb = [&](const PreparedResponse& measured) {
        return interpolateLog(measured.frequenciesHz,
                              differenceOf(alignedTargetDb(measured, aim), measured.dipLimitedDb),
                              own.within(aim.levelBand, own.frequenciesHz));
    };
    return median(differenceOf(gainsDb(partner), gainsDb(own)));
}

} // namespace

void aimAt(PreparedResponse& prepared, const Aim& aim)
{
    const std::vector<double> alignedDb = alignedTargetDb(prepared, aim);
    const std::vector<double> shares =
        trustedShares(prepared, differenceOf(alignedDb, prepared.dipLimitedDb));
    const auto correctionFor = [&](std::span<const double> levelsDb) {
        std::vector<double> bandDb = prepared.inBand(differenceOf(alignedDb, levelsDb));
        for (std::size_t i = 0; i < bandDb.size(); ++i)
            bandDb[i] = bandDb[i] * shares[i] + aim.targetLevelDb;
        return prepared.limits.limited(extended(prepared, bandDb));
    };
    prepared.aim = aim;
    prepared.correctionDb = correctionFor(prepared.dipLimitedDb);
    prepared.unsmoothedCorrectionDb = correctionFor(prepared.unsmoothedDb);
    prepared.problem = equalizerProblem(prepared.anglesRad, prepared.correctionDb, prepared.weights);

    const Target& target = prepared.settings.target;
    for (const double edgeHz : {prepared.band.lowHz, prepared.band.highHz}) {
        if (targetRollOffDb(target, edgeHz) < prepared.limits.floorDb &&
            interpolateLog(prepared.frequenciesHz, differenceOf(alignedDb, prepared.dipLimitedDb), edgeHz) <
                prepared.limits.floorDb)
            prepared.warnings.emplace_back("The target's roll-off stops at the cut limit of %1 dB. Raise "
                                           "that limit, or use a crossover, to cut further.",
                                           -prepared.limits.floorDb);
    }
    const auto shapeDb = mapped(prepared.frequenciesHz, [&](double frequencyHz) {
        return targetShapeDb(target, frequencyHz, aim.naturalTiltDbPerOctave);
    });
    const double passBandDb = median(prepared.inBand(shapeDb));
    for (std::size_t i = 0; i < shapeDb.size(); ++i) {
        const double frequencyHz = prepared.frequenciesHz[i];
        const double wantedDb = alignedDb[i] + aim.targetLevelDb;
        prepared.targetShapeDb.push_back(shapeDb[i] + targetRollOffDb(target, frequencyHz));
        prepared.relativeTarget.push_back(dbToGain(prepared.targetShapeDb.back() - passBandDb));
        // Outside the band, the target follows the loudspeaker's own roll-off.
        const bool isOwn =
            !prepared.band.contains(frequencyHz) && !prepared.aim.levelBand.contains(frequencyHz);
        const double ownDb = isOwn ? std::min(prepared.thirdOctaveDb[i], wantedDb) : wantedDb;
        prepared.targetDb.push_back(std::lerp(ownDb, wantedDb, correctedShare(prepared, frequencyHz)));
    }

    prepared.targetOffsetDb = alignedDb.front() + aim.targetLevelDb - prepared.targetShapeDb.front();

    const auto deviationDb =
        extended(prepared, prepared.inBand(differenceOf(prepared.targetDb, prepared.measuredDb)));
    prepared.relativeSystem = minimumPhaseResponse(prepared.anglesRad, mapped(deviationDb, std::negate{}));
    std::ranges::transform(prepared.relativeSystem, prepared.relativeTarget, prepared.relativeSystem.begin(),
                           std::multiplies{});
}

void aimTogether(std::span<PreparedResponse> loudspeakers)
{
    const std::vector<Aim> aims = mapped(loudspeakers, [&](const PreparedResponse& own) {
        std::vector<const PreparedResponse*> partners;
        Aim aim{0, own.aim.levelBand};
        for (const PreparedResponse& other : loudspeakers) {
            if (playTheSameRange(own, other)) {
                partners.push_back(&other);
                aim.levelBand = aim.levelBand.within(other.aim.levelBand);
            }
        }
        const auto count = static_cast<double>(partners.size());
        for (const PreparedResponse* partner : partners)
            aim.naturalTiltDbPerOctave +=
                naturalTiltDbPerOctave(partner->frequenciesHz, partner->measuredDb, aim.levelBand) / count;
        double sumDb = 0;
        for (const PreparedResponse* partner : partners)
            sumDb += targetLevelDb(*partner, aim) + imbalanceDb(own, *partner, aim);
        aim.targetLevelDb = sumDb / count;
        return aim;
    });
    for (std::size_t i = 0; i < aims.size(); ++i)
        aimAt(loudspeakers[i], aims[i]);
}

} // namespace polewright
