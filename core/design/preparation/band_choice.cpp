#include "core/design/preparation/band_choice.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/usable_band.h"

namespace polewright {
namespace {

constexpr double narrowestBandOctaves = 0.25;

/// The usable band ends 10 dB down, since a room's treble slopes gently. Where it falls steeply instead, that
/// is a driver's or a crossover's roll-off, and the band ends at its knee.
Band withoutTopRollOff(Band band, const Spectrum& spectrum)
{
    constexpr std::size_t thirdOctave = 8;
    const std::vector<double> gridHz = logGridHz(band, 3 * thirdOctave);
    if (gridHz.size() <= 3 * thirdOctave)
        return band;
    const std::vector<double> levelsDb = smooth(spectrum, Stepwise::constant(3), gridHz).levelsDb();
    const double kneeDb = median(levelsDb) - 3;
    std::size_t last = gridHz.size() - 1;
    while (last > 3 * thirdOctave && levelsDb[last] < kneeDb &&
           levelsDb[last - thirdOctave] - levelsDb[last] > 2)
        --last;
    return {band.lowHz, last + 1 == gridHz.size() ? band.highHz : std::round(gridHz[last])};
}

/// The correction fades out over half an octave, and must be gone where the gate resolves nothing.
Band aboveGate(Band band, const AverageResponse& average, const DesignSettings& settings,
               std::vector<Message>& warnings)
{
    if (!average.gateMs)
        return band;
    const double validHz = lowestValidHz(*average.gateMs);
    if (settings.band) {
        if (validHz > 1.1 * band.lowHz)
            warnings.emplace_back("A window of %1 ms tells nothing below %2 Hz, but the band starts at %3 "
                                  "Hz. Lengthen the window, or raise the band.",
                                  *average.gateMs, std::round(validHz), std::round(band.lowHz));
        return band;
    }
    band.lowHz = std::max(band.lowHz, std::ceil(std::numbers::sqrt2 * validHz));
    if (band.octaves() < narrowestBandOctaves)
        throw Error(
            "%1 is gated to %2 ms, which tells nothing below %3 Hz, and leaves no band to correct. Use "
            "a longer window, or merge it with the near field.",
            average.name, *average.gateMs, std::round(validHz));
    return band;
}

/// A target's stop band must not set its level.
Band whereTargetPasses(Band level, Band corrected, const Target& target)
{
    const Band passed = targetPassband(target);
    for (const Band band : {level.within(passed), corrected.within(passed)}) {
        if (band.octaves() >= narrowestBandOctaves)
            return band;
    }
    // It passes less than that, or beyond the band: the nearest stretch serves.
    const double nearestHz = std::clamp(std::min(std::max(passed.lowHz, corrected.lowHz), passed.highHz),
                                        corrected.lowHz, corrected.highHz);
    return corrected.within({nearestHz / 1.2, 1.2 * nearestHz});
}

} // namespace

ChosenBands chooseBands(const AverageResponse& average, Band passband, double sampleRateHz,
                        const DesignSettings& settings)
{
    const auto& [name, spectrum, measured, gateMs] = average;
    const double nyquistHz = sampleRateHz / 2;
    if (settings.band && settings.band->highHz > nyquistHz) {
        throw Error(
            "The band reaches %1 Hz, above the Nyquist frequency of %2 Hz for %3. Lower the top of the band, "
            "or design for a higher sample rate.",
            settings.band->highHz, nyquistHz, name);
    }
    const Band asked = settings.band.value_or(settings.widestBand.within({0, 0.95 * nyquistHz}));
    const Band wanted = asked.within(passband);
    if (wanted != asked && wanted.octaves() < narrowestBandOctaves) {
        throw Error("The crossover leaves %1 less than a quarter of an octave of the band %2 to %3 Hz. Move "
                    "the crossover, or choose another band.",
                    name, asked.lowHz, asked.highHz);
    }
    Band band = wanted.within(measured);
    if (band.octaves() < narrowestBandOctaves) {
        throw Error(
            "%1 covers %2 to %3 Hz, which is less than a quarter of an octave of the band %4 to %5 Hz. "
            "Choose a band that the measurement covers.",
            name, measured.lowHz, measured.highHz, wanted.lowHz, wanted.highHz);
    }
    ChosenBands chosen;
    if (settings.band && wanted.octaves() - band.octaves() > 0.05) {
        chosen.warnings.emplace_back("%1 covers only %2 to %3 Hz, so the band is %4 to %5 Hz.", name,
                                     measured.lowHz, measured.highHz, band.lowHz, band.highHz);
    }
    band = chosen.level = aboveGate(band, average, settings, chosen.warnings);
    if (settings.findsUsableBand) {
        const Band usable = withoutTopRollOff(usableBand(spectrum, band), spectrum);
        if (!settings.band) {
            const bool reaches = settings.correctsToCrossover;
            band = {reaches && passband.lowHz > 0 ? band.lowHz : usable.lowHz,
                    reaches && std::isfinite(passband.highHz) ? band.highHz : usable.highHz};
        }
        // A band that the user chose may be mostly stop band, which must not set the level.
        chosen.level = usable.octaves() < band.octaves() / 2 || !settings.band ? usable : band;
    }
    chosen.level = whereTargetPasses(chosen.level, band, settings.target);

    chosen.corrected = band.within({0, settings.correctBelowHz.value_or(nyquistHz)});
    if (settings.correctBelowHz && chosen.corrected.octaves() < 2 * narrowestBandOctaves) {
        throw Error(
            "Correcting only below %1 Hz leaves nothing of the band of %2, which starts at %3 Hz. Raise "
            "that limit.",
            *settings.correctBelowHz, name, std::round(band.lowHz));
    }
    return chosen;
}

double correctedShare(Band band, const DesignSettings& settings, double frequencyHz)
{
    const double share = settings.outsideBand == OutsideBand::Held
                             ? 1
                             : 1 - raisedCosine(2 * band.octavesOutside(frequencyHz));
    return settings.correctBelowHz
               ? share * raisedCosine(3 * std::log2(*settings.correctBelowHz / frequencyHz))
               : share;
}

GainLimits limitsSparingRollOffs(const DesignGrid& grid, const MeasuredResponse& measured,
                                 const DesignSettings& settings)
{
    // No boost is left from 22 dB below the pass band on, but for what any filter's skirts reach.
    constexpr double skirtDb = 0.5;
    constexpr double noBoostDb = 22;
    constexpr double rampDb = 8;
    GainLimits limits = evenLimits(settings, grid.frequenciesHz.size(), grid.pointsPerOctave);
    if (settings.outsideBand == OutsideBand::Held || limits.boostDb >= unlimitedDb)
        return limits;
    const std::vector<double>& thirdOctaveDb = measured.thirdOctaveDb;
    const double passBandDb = median(grid.within(measured.levelBand, thirdOctaveDb));
    for (std::size_t i = 0; i < thirdOctaveDb.size(); ++i) {
        const double played = raisedCosine((thirdOctaveDb[i] - passBandDb + noBoostDb) / rampDb);
        const double share = std::min(played, correctedShare(grid.band, settings, grid.frequenciesHz[i]));
        limits.ceilingDb[i] = std::lerp(std::min(skirtDb, limits.boostDb), limits.boostDb, share);
    }
    return limits;
}

} // namespace polewright
