#include "core/acoustics/near_field.h"

#include "core/base/option_fields.h"
#include "core/design/sum/sum_alignment.h"
#include "core/design/system/seat_sounds.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"

#include <numeric>

namespace polewright {
namespace {

constexpr int mergedPointsPerOctave = 96;

bool isTableWithoutPhase(const Measurement& measurement)
{
    const auto* spectrum = std::get_if<Spectrum>(&measurement.data);
    return spectrum != nullptr && !spectrum->hasPhase;
}

std::vector<Complex> soundOn(std::span<const double> gridHz, const Measurement& measurement,
                             std::optional<double> windowMs = {})
{
    if (!isTableWithoutPhase(measurement))
        return timedResponse(measurement, gridHz, {windowMs});
    return timedResponse({.data = withMinimumPhase(windowedSpectrum({&measurement, 1}, {}))}, gridHz);
}

void requireMergeable(const Measurement& farField, const Measurement& cone, const Measurement* port,
                      const NearFieldSettings& settings)
{
    if (farField.impulseResponse() != nullptr && !settings.windowMs && !farField.gate)
        throw UsageError(
            "%1 is an impulse response, so it needs a window that ends before the first reflection, "
            "such as 5 ms.",
            farField.name);
    if (port == nullptr)
        return;
    if (!settings.coneDiameterCm || !settings.portDiameterCm)
        throw UsageError("A port is added by its size. Give the diameters of the cone and of the port.");
    for (const Measurement* nearField : {&cone, port}) {
        if (isTableWithoutPhase(*nearField))
            throw Error(
                "%1 has no phase, and below the tuning the port cancels the cone. Export both with phase.",
                nearField->name);
    }
}

/// An octave around two cycles of the gate, or as near to that as the near field holds.
Band spliceBand(NearFieldMerge& merge, Band nearRange, const NearFieldSettings& settings)
{
    // Keele's limit, where the cone's circumference is a wavelength.
    const double nearToHz =
        std::min(nearRange.highHz, 100'000 * metresPerMs / (pi * settings.coneDiameterCm.value_or(1e-3)));
    const double root = std::numbers::sqrt2;
    const double usualHz = std::max(2 * merge.farFromHz, 250.0);
    const double centreHz = settings.spliceHz.value_or(roundedToDigits(
        std::min(usualHz, std::max(nearToHz / root, std::sqrt(merge.farFromHz * nearToHz))), 2));
    if (centreHz > nearRange.highHz && nearRange.highHz >= 1.2 * merge.farFromHz)
        throw Error("The near field ends at %1 Hz. Choose a splice below that.",
                    std::round(nearRange.highHz));
    const Band band =
        Band{centreHz / root, centreHz * root}.within({merge.farFromHz, nearRange.highHz}).within(nearRange);
    if (nearRange.highHz < 1.2 * merge.farFromHz)
        throw Error(
            "The far field is valid from %1 Hz up, but the near field ends at %2 Hz. Measure it further "
            "up, or use a longer gate.",
            std::round(merge.farFromHz), std::round(nearRange.highHz));
    if (band.octaves() < 0.25)
        throw Error(
            "At %1 Hz there is no room for the splice, since both fields are known only from %2 Hz up. "
            "Choose a higher one, or use a longer gate.",
            centreHz, std::round(std::max(merge.farFromHz, nearRange.lowHz)));
    if (centreHz > nearToHz)
        merge.warnings.emplace_back(
            "The near field of this cone holds only up to %1 Hz, which is below the splice.",
            std::round(nearToHz));
    return band;
}

/// From radiating all around to radiating into half the space. With both sides of the baffle, each part of
/// its edge sends back half of the sound that reaches it from the middle, inverted. With only the width, it
/// is a shelf of 6 dB around 115 Hz m / width, which is about what a sphere gives.
Complex baffleStepAt(double frequencyHz, const NearFieldSettings& settings)
{
    if (!settings.baffleWidthCm)
        return 1;
    if (!settings.baffleHeightCm) {
        const Complex s(0, frequencyHz * *settings.baffleWidthCm / 11'500);
        return (s + 1 / std::numbers::sqrt2) / (s + std::numbers::sqrt2);
    }
    constexpr int rays = 64;
    Complex step = 1;
    for (int ray = 0; ray < rays; ++ray) {
        const double angleRad = pi / 2 * (ray + 0.5) / rays;
        const double edgeCm = std::min(*settings.baffleWidthCm / std::cos(angleRad),
                                       *settings.baffleHeightCm / std::sin(angleRad)) /
                              2;
        step -= std::polar(0.5 / rays, -2 * pi * frequencyHz * edgeCm / (100'000 * metresPerMs));
    }
    return step;
}

/// What brings the near field to the far one: a gain, a polarity and a delay, which leave its bass as it is.
Adjustment adjustmentAtSplice(const Spectrum& ratio, bool mayInvert)
{
    const std::vector<double>& hz = ratio.frequenciesHz;
    const std::vector<double> phasesRad = ratio.unwrappedPhasesRad();
    const auto count = static_cast<double>(hz.size());
    const double meanHz = std::accumulate(hz.begin(), hz.end(), 0.0) / count;
    const double meanRad = std::accumulate(phasesRad.begin(), phasesRad.end(), 0.0) / count;
    double covariance = 0;
    double variance = 0;
    for (std::size_t i = 0; i < hz.size(); ++i) {
        covariance += (hz[i] - meanHz) * phasesRad[i];
        variance += std::pow(hz[i] - meanHz, 2);
    }
    // At 0 Hz, the line through the phases must end on a whole or a half turn.
    const double stepRad = mayInvert ? pi : 2 * pi;
    const double startRad = stepRad * std::round((meanRad - covariance / variance * meanHz) / stepRad);
    const std::vector<double> levelsDb = ratio.levelsDb();
    return {std::accumulate(levelsDb.begin(), levelsDb.end(), 0.0) / count,
            1000 * (startRad - meanRad) / (2 * pi * meanHz), std::cos(startRad) < 0};
}

Measurement withTakeOf(const Measurement& farField, Spectrum spectrum)
{
    spectrum.hasPhase = !isTableWithoutPhase(farField);
    for (Complex& value : spectrum.values)
        value = spectrum.hasPhase ? value : std::abs(value);
    Measurement merged{farField.name, std::move(spectrum), farField.isSimulated, farField.take,
                       farField.weight};
    merged.take.band.reset();
    merged.take.gateMs = 1000; // That of the near field's sounds.
    merged.take.timeZeroSeconds = 0;
    if (merged.take.splOffsetDb)
        merged.take.splOffsetDb = 0; // It is in the values now.
    return merged;
}

} // namespace

std::span<const NearFieldOption> nearFieldOptions()
{
    using Settings = NearFieldSettings;
    // clang-format off
    static const std::array table{
        NearFieldOption{"cone-diameter", "Cone diameter (cm)", "From the middle of the surround to its middle",
            field::numberOr("CM|unknown", {1, 100}, &Settings::coneDiameterCm)},
        NearFieldOption{"cones", "Cones", "How many like the measured one play in the box",
            field::wholeNumber("N", {1, 16}, &Settings::cones)},
        NearFieldOption{"port-diameter", "Port diameter (cm)",
            "Of the port or the passive radiator; for a slot, that of a circle with the same area",
            field::numberOr("CM|unknown", {0.5, 100}, &Settings::portDiameterCm)},
        NearFieldOption{"ports", "Ports", "How many like the measured one the box has",
            field::wholeNumber("N", {1, 16}, &Settings::ports)},
        NearFieldOption{"baffle-width", "Baffle width (cm)", "For the baffle step; a loudspeaker in a wall has none",
            field::numberOr("CM|wall", {5, 300}, &Settings::baffleWidthCm)},
        NearFieldOption{"baffle-height", "Baffle height (cm)", "With it, the step is worked out from the baffle's edges",
            field::numberOr("CM|unknown", {5, 300}, &Settings::baffleHeightCm)},
        NearFieldOption{"window", "Far field's gate (ms)", "For an impulse response, up to its first reflection; for a frequency response, the gate that it was made with",
            field::numberOr("MS|off", {1, 500}, &Settings::windowMs)},
        NearFieldOption{"splice", "Splice (Hz)", "Where the far field takes over; auto is at two cycles of its gate",
            field::numberOr("HZ|auto", {30, 3000}, &Settings::spliceHz)},
    };
    // clang-format on
    return table;
}

NearFieldMerge mergeNearField(const Measurement& farField, const Measurement& cone, const Measurement* port,
                              const NearFieldSettings& settings)
{
    requireMergeable(farField, cone, port, settings);
    const Band farRange = commonRange({&farField, 1});
    const Band nearRange = commonRange({&cone, 1}).within(commonRange({port != nullptr ? port : &cone, 1}));
    const std::optional<double> gateMs = gateMsOf({&farField, 1}, {.gate = {settings.windowMs}});
    NearFieldMerge merge{.farFromHz = std::max(farRange.lowHz, lowestValidHz(gateMs.value_or(5)))};
    if (!gateMs)
        merge.warnings.emplace_back(
            "The far field does not tell its gate, so 5 ms are assumed. Give the window if it was another.");
    merge.splice = spliceBand(merge, nearRange.within({0, farRange.highHz}), settings);
    const std::vector<double> gridHz =
        logGridHz({std::max(nearRange.lowHz, 10.0), farRange.highHz}, mergedPointsPerOctave);
    const std::vector<Complex> distant = soundOn(gridHz, farField, settings.windowMs);
    std::vector<Complex> cones = soundOn(gridHz, cone);
    std::vector<Complex> ports =
        port != nullptr ? soundOn(gridHz, *port) : std::vector<Complex>(gridHz.size());
    // A source's far field is its near field times its radius.
    const double portShare = settings.ports * settings.portDiameterCm.value_or(0) /
                             (settings.cones * settings.coneDiameterCm.value_or(1));
    Spectrum ratio{.hasPhase = true};
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        const Complex step = baffleStepAt(gridHz[i], settings);
        cones[i] *= step;
        ports[i] *= portShare * step;
        if (merge.splice.contains(gridHz[i])) {
            ratio.frequenciesHz.push_back(gridHz[i]);
            ratio.values.push_back(distant[i] / (cones[i] + ports[i]));
        }
    }
    const Adjustment adjustment = adjustmentAtSplice(ratio, !isTableWithoutPhase(farField));
    Spectrum spectrum{gridHz, distant};
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        const Complex turn = adjustment.at(gridHz[i]);
        const Complex nearField = turn * (cones[i] + ports[i]);
        merge.farDb.push_back(gainToDb(distant[i]));
        merge.coneDb.push_back(gainToDb(turn * cones[i]));
        if (port != nullptr)
            merge.portDb.push_back(gainToDb(turn * ports[i]));
        if (gridHz[i] < merge.splice.lowHz) {
            spectrum.values[i] = nearField;
        } else if (merge.splice.contains(gridHz[i])) {
            // Level and phase each fade over, so that no difference in phase makes a dip.
            const Complex rest = distant[i] / nearField;
            spectrum.values[i] =
                nearField * std::pow(rest, raisedCosine(std::log2(gridHz[i] / merge.splice.lowHz) /
                                                        merge.splice.octaves()));
            merge.mismatchDb += std::abs(gainToDb(rest)) / static_cast<double>(ratio.values.size());
            merge.mismatchDeg +=
                180 / pi * std::abs(std::arg(rest)) / static_cast<double>(ratio.values.size());
        }
    }
    if (!std::isfinite(merge.mismatchDb) || merge.mismatchDb > 100)
        throw Error("%1 or %2 is silent at the splice. Check the files.", farField.name, cone.name);
    if (merge.mismatchDb > 1)
        merge.warnings.emplace_back(
            "At the splice, the two differ in shape by %1 dB. Check the baffle's size, and that "
            "the gate holds no reflection.",
            formatFixed(merge.mismatchDb, 1));
    merge.merged = withTakeOf(farField, std::move(spectrum));
    return merge;
}

} // namespace polewright
