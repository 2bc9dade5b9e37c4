#include "core/design/preparation.h"

#include "core/design/options.h"
#include "core/signal/curve.h"
#include "core/signal/minimum_phase.h"
#include "core/signal/usable_band.h"

namespace polewright {
namespace {

/// Enough to keep the fit from boosting what it is not judged on, and too little to cost accuracy in the
/// band.
constexpr double outsideWeight = 0.1;
constexpr double narrowestBandOctaves = 0.25;

double designRateHz(std::span<const Measurement> positions, const DesignSettings& settings)
{
    if (settings.sampleRateHz)
        return *settings.sampleRateHz;
    for (const Measurement& position : positions) {
        if (const ImpulseResponse* response = position.impulseResponse())
            return response->sampleRateHz;
    }
    return 48'000;
}

Band chooseBand(PreparedResponse& prepared, const Spectrum& spectrum, const std::string& name)
{
    const DesignSettings& settings = prepared.settings;
    const double nyquistHz = prepared.sampleRateHz / 2;
    if (settings.band && settings.band->highHz > nyquistHz) {
        throw Error(
            "The band reaches %1 Hz, above the Nyquist frequency of %2 Hz for %3. Lower the top of the band, "
            "or design for a higher sample rate.",
            settings.band->highHz, nyquistHz, name);
    }
    const Band wanted = settings.band.value_or(Band{20, std::min(20'000.0, 0.95 * nyquistHz)});
    const Band& measured = prepared.measuredRange;
    const Band band{std::max(wanted.lowHz, measured.lowHz), std::min(wanted.highHz, measured.highHz)};
    if (band.octaves() < narrowestBandOctaves) {
        throw Error(
            "%1 covers %2 to %3 Hz, which is less than a quarter of an octave of the band %4 to %5 Hz. "
            "Choose a band that the measurement covers.",
            name, measured.lowHz, measured.highHz, wanted.lowHz, wanted.highHz);
    }
    if (!settings.band)
        return settings.findsUsableBand ? usableBand(spectrum, band) : band;
    if (wanted.octaves() - band.octaves() > 0.05) {
        prepared.warnings.emplace_back("%1 covers only %2 to %3 Hz, so the band is %4 to %5 Hz.", name,
                                       measured.lowHz, measured.highHz, band.lowHz, band.highHz);
    }
    return band;
}

void layGrid(PreparedResponse& prepared)
{
    // 100 points an octave as in the thesis; more where sections crowd the band or no smoothing widens the
    // peaks.
    const DesignSettings& settings = prepared.settings;
    const double resolution =
        settings.analysis.smoothing ? std::ranges::max(settings.analysis.smoothing->values) : 100;
    const double wantedPerOctave = std::max(4 * resolution, 6 * settings.sections / prepared.band.octaves());
    prepared.pointsPerOctave = 100 * static_cast<int>(std::ceil(std::min(wantedPerOctave, 1200.0) / 100));

    const double nyquistHz = prepared.sampleRateHz / 2;
    const double denseFromHz = std::min(10.0, prepared.band.lowHz / 2);
    const double lastStep = std::exp2(0.1 / prepared.pointsPerOctave);
    prepared.frequenciesHz = logGridHz({denseFromHz / 16, denseFromHz / 1.05}, 10);
    const auto denseHz = logGridHz({denseFromHz, nyquistHz / lastStep}, prepared.pointsPerOctave);
    prepared.frequenciesHz.insert(prepared.frequenciesHz.end(), denseHz.begin(), denseHz.end());
    prepared.frequenciesHz.push_back(nyquistHz);

    for (const double frequencyHz : prepared.frequenciesHz) {
        prepared.anglesRad.push_back(toAngleRad(frequencyHz, prepared.sampleRateHz));
        const double weight = settings.weights ? settings.weights->at(frequencyHz) : 1;
        prepared.weights.push_back(prepared.band.contains(frequencyHz) ? weight : weight * outsideWeight);
    }
}

std::vector<double> levelsOnGridDb(const Spectrum& spectrum, const std::optional<Stepwise>& smoothing,
                                   std::span<const double> gridHz)
{
    const auto powers = smoothing ? smooth(spectrum, *smoothing, gridHz).powers()
                                  : interpolateLog(spectrum.frequenciesHz, spectrum.powers(), gridHz);
    // A true zero cannot be inverted.
    const double floor = std::ranges::max(powers) * dbToPower(-120);
    return mapped(powers, [floor](double power) { return powerToDb(std::max(power, floor)); });
}

/// min(levelDb, limitDb) with the corner rounded over 1 dB, since a filter cannot follow a kink.
double softLimitDb(double levelDb, double limitDb)
{
    const double kneeDb = std::min(limitDb, 0.5);
    const double intoKneeDb = levelDb - (limitDb - kneeDb);
    if (intoKneeDb <= 0)
        return levelDb;
    return intoKneeDb >= 2 * kneeDb ? limitDb : levelDb - intoKneeDb * intoKneeDb / (4 * kneeDb);
}

/// Target less level in the band, held or faded outside it.
std::vector<double> correctionFor(const PreparedResponse& prepared, std::span<const double> levelsDb,
                                  std::optional<double> maxBoostDb)
{
    std::vector<double> differenceDb(levelsDb.size());
    for (std::size_t i = 0; i < levelsDb.size(); ++i) {
        differenceDb[i] = prepared.targetDb[i] - levelsDb[i];
        if (maxBoostDb)
            differenceDb[i] = softLimitDb(differenceDb[i], *maxBoostDb);
    }
    const std::vector<double> bandHz = prepared.inBand(prepared.frequenciesHz);
    const std::vector<double> bandDb = prepared.inBand(differenceDb);
    return mapped(prepared.frequenciesHz, [&](double frequencyHz) {
        const double heldDb = interpolateLinear(bandHz, bandDb, frequencyHz);
        if (prepared.settings.outsideBand == OutsideBand::Held)
            return heldDb;
        const double octavesOutside =
            std::log2(std::max(prepared.band.lowHz / frequencyHz, frequencyHz / prepared.band.highHz));
        return heldDb * (1 - raisedCosine(octavesOutside / 0.5));
    });
}

/// Sets the target at the level where half of the band is cut and half is boosted.
void alignTarget(PreparedResponse& prepared, std::span<const double> levelsDb)
{
    const Target& target = prepared.settings.target;
    prepared.targetDb = targetShapeDb(target, prepared.frequenciesHz, prepared.measuredDb, prepared.band);
    const double passBandDb = median(prepared.inBand(prepared.targetDb));
    std::vector<double> excessDb(levelsDb.size());
    for (std::size_t i = 0; i < levelsDb.size(); ++i) {
        prepared.targetDb[i] += targetRollOffDb(target, prepared.frequenciesHz[i]);
        prepared.relativeTarget.push_back(dbToGain(prepared.targetDb[i] - passBandDb));
        excessDb[i] = levelsDb[i] - prepared.targetDb[i];
    }
    const double offsetDb = median(prepared.inBand(excessDb));
    for (double& levelDb : prepared.targetDb)
        levelDb += offsetDb;
}

} // namespace

std::vector<double> PreparedResponse::inBand(std::span<const double> curve) const
{
    const auto first = std::ranges::lower_bound(frequenciesHz, band.lowHz) - frequenciesHz.begin();
    const auto end = std::ranges::upper_bound(frequenciesHz, band.highHz) - frequenciesHz.begin();
    return {curve.begin() + first, curve.begin() + end};
}

FitProblem equalizerProblem(std::vector<double> anglesRad, std::span<const double> correctionDb,
                            std::vector<double> weights)
{
    std::vector<Complex> system = minimumPhaseResponse(anglesRad, mapped(correctionDb, std::negate{}));
    std::vector<Complex> target(system.size(), 1.0);
    return {std::move(anglesRad), std::move(system), std::move(target), std::move(weights)};
}

PreparedResponse prepare(std::span<const Measurement> positions, const DesignSettings& settings)
{
    requireConsistent(settings);
    PreparedResponse prepared;
    prepared.settings = settings;
    prepared.sampleRateHz = designRateHz(positions, settings);
    prepared.measuredRange = commonRange(positions);
    prepared.warnings = doubtsAbout(positions);
    prepared.isInDbSpl = isInDbSpl(positions);
    prepared.isSimulated = std::ranges::any_of(positions, &Measurement::isSimulated);

    Spectrum spectrum = windowedSpectrum(positions, settings.analysis);
    prepared.band = chooseBand(prepared, spectrum, positions.front().name);
    layGrid(prepared);

    const auto& smoothing = settings.analysis.smoothing;
    prepared.measuredDb = levelsOnGridDb(spectrum, smoothing, prepared.frequenciesHz);
    std::vector<double> limitedDb = prepared.measuredDb;
    if (settings.analysis.dipLimitDb) {
        spectrum = limitDips(std::move(spectrum), *settings.analysis.dipLimitDb);
        limitedDb = levelsOnGridDb(spectrum, smoothing, prepared.frequenciesHz);
    }
    alignTarget(prepared, limitedDb);

    prepared.correctionDb = correctionFor(prepared, limitedDb, settings.maxBoostDb);
    prepared.unsmoothedCorrectionDb = correctionFor(
        prepared, levelsOnGridDb(spectrum, std::nullopt, prepared.frequenciesHz), settings.maxBoostDb);
    prepared.problem = equalizerProblem(prepared.anglesRad, prepared.correctionDb, prepared.weights);

    const auto deviationDb =
        mapped(correctionFor(prepared, prepared.measuredDb, std::nullopt), std::negate{});
    prepared.relativeSystem = minimumPhaseResponse(prepared.anglesRad, deviationDb);
    std::ranges::transform(prepared.relativeSystem, prepared.relativeTarget, prepared.relativeSystem.begin(),
                           std::multiplies{});
    return prepared;
}

} // namespace polewright
