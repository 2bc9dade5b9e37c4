#include "core/workbench/impedance/thiele_small.h"

#include "core/base/option_fields.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/numerics/least_squares.h"
#include "core/signal/time/arrival.h"

#include <numeric>

namespace polewright {
namespace {

constexpr double airKgPerCubicMetre = 1.204; // At 20 degrees Celsius, like the speed of sound.
constexpr double airStiffnessPascals = airKgPerCubicMetre * metresPerMs * metresPerMs * 1e6;

/// The peaks that stand a tenth above the valleys on both sides, ascending.
std::vector<double> peakFrequenciesHz(const Spectrum& ohms)
{
    constexpr double prominenceDb = 0.8;
    const std::vector<double> gridHz = logGridHz(ohms.range().within({5, 6000}), 48);
    const std::vector<double> levelsDb = smooth(ohms, Stepwise::constant(16), gridHz).levelsDb();
    std::vector<double> peaksHz;
    std::size_t valley = 0;
    std::size_t top = 0;
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        if (levelsDb[top] > levelsDb[valley] + prominenceDb && levelsDb[i] < levelsDb[top] - prominenceDb) {
            peaksHz.push_back(gridHz[top]);
            valley = top = i;
        }
        if (levelsDb[i] < levelsDb[valley])
            valley = top = i;
        top = levelsDb[i] > levelsDb[top] ? i : top;
    }
    return peaksHz;
}

/// Z = Re + Res / (1 + j Qms (f / fs - fs / f)) + j w Le + K sqrt(j w). Given fs and Qms, the rest is linear.
DriverResonance fittedAt(const Spectrum& ohms, double frequencyHz, double qms, std::optional<double> reOhms)
{
    const auto basisAt = [&](double hz) {
        return std::array<Complex, 4>{reOhms ? 0.0 : 1.0,
                                      1.0 / Complex(1, qms * (hz / frequencyHz - frequencyHz / hz)),
                                      Complex(0, hz / 1000), std::sqrt(Complex(0, hz / 1000))};
    };
    LeastSquares equations(4);
    for (std::size_t i = 0; i < ohms.values.size(); ++i) {
        const std::array<Complex, 4> basis = basisAt(ohms.frequenciesHz[i]);
        const double weight = 1 / std::abs(ohms.values[i]);
        const Complex wanted = weight * (ohms.values[i] - reOhms.value_or(0));
        equations.addRow(mapped(basis, [=](Complex own) { return weight * own.real(); }), wanted.real());
        equations.addRow(mapped(basis, [=](Complex own) { return weight * own.imag(); }), wanted.imag());
    }
    const std::vector<double> parts = equations.solve();
    double misfit = 0;
    for (std::size_t i = 0; i < ohms.values.size(); ++i) {
        const Complex model = std::inner_product(
            parts.begin(), parts.end(), basisAt(ohms.frequenciesHz[i]).begin(), Complex(reOhms.value_or(0)));
        misfit += std::norm(model / ohms.values[i] - 1.0);
    }
    const double resistanceOhms = reOhms.value_or(parts[0]);
    return {frequencyHz,
            qms,
            qms * resistanceOhms / parts[1],
            resistanceOhms,
            (parts[2] + parts[3] / std::numbers::sqrt2) / (2 * pi),
            100 * std::sqrt(misfit / static_cast<double>(ohms.values.size()))};
}

DriverResonance resonanceOf(const Measurement& impedance, std::optional<double> reOhms,
                            std::vector<Message>& warnings)
{
    if (!impedance.isImpedance)
        throw Error("%1 is no impedance. Give a ZMA file, or measure one.", impedance.name);
    const auto& given = std::get<Spectrum>(impedance.data);
    const std::vector<double> peaksHz = peakFrequenciesHz(given);
    if (peaksHz.empty())
        throw Error(
            "%1 shows no resonance between %2 and %3 Hz. Measure the driver alone, from an octave below its "
            "resonance.",
            impedance.name, std::round(given.range().lowHz), std::round(given.range().highHz));
    const Spectrum whole = given.hasPhase ? given : withMinimumPhase(given);
    const std::vector<double> gridHz = logGridHz(whole.range().within({peaksHz[0] / 3, peaksHz[0] * 5}), 48);
    const Spectrum near{gridHz, valuesAt(whole, gridHz), true};
    DriverResonance best = fittedAt(near, peaksHz[0], 3, reOhms);
    // A pattern search. The frequency must be right to a share of the peak's width.
    for (double step = 0.5; step > 1e-5;) {
        const DriverResonance from = best;
        for (const auto& [logHz, logQ] : {std::pair(0.1, 0.0), {-0.1, 0}, {0, 1}, {0, -1}}) {
            const DriverResonance trial = fittedAt(near, from.frequencyHz * std::exp(step * logHz),
                                                   from.qms * std::exp(step * logQ), reOhms);
            if (trial.misfitPercent < best.misfitPercent - 1e-9 && trial.qms > 0.05 && trial.qms < 200 &&
                near.range().contains(trial.frequencyHz))
                best = trial;
        }
        step /= best.misfitPercent < from.misfitPercent ? 1 : 2;
    }
    // A driver may have small peaks of its own, but the model then still fits.
    if (peaksHz.size() > 1 && peaksHz[1] < 5 * peaksHz[0] && best.misfitPercent > 10)
        throw Error("%1 has peaks at %2 and %3 Hz, as in a vented box. For the driver's own figures, measure "
                    "it in free air.",
                    impedance.name, asPrinted(peaksHz[0], 3), asPrinted(peaksHz[1], 3));
    if (std::isnan(best.qes + best.reOhms) || best.qes <= 0 || best.reOhms <= 0)
        throw Error("%1 does not look like a driver's impedance. Check the wiring, and the resistor's value.",
                    impedance.name);
    if (best.misfitPercent > 5)
        warnings.emplace_back("A driver's model misses %1 by %2%, so its figures are rough.", impedance.name,
                              formatFixed(best.misfitPercent, 0));
    return best;
}

/// fs / Qes is the motor's force over the moving mass, whatever the suspension's stiffness. So the mass
/// follows even where that has changed between the two measurements.
void addFromMass(ThieleSmall& found, const DriverResonance& loaded, double addedGrams)
{
    const DriverResonance& free = found.freeAir;
    const double massRatio = loaded.qes * free.frequencyHz / (free.qes * loaded.frequencyHz);
    if (loaded.frequencyHz > 0.97 * free.frequencyHz || massRatio < 1.03)
        throw Error("The added mass has not lowered the resonance: it is at %1 Hz, and at %2 Hz in free air. "
                    "Give the "
                    "free air first, or add more.",
                    asPrinted(loaded.frequencyHz, 3), asPrinted(free.frequencyHz, 3));
    if (loaded.frequencyHz > 0.85 * free.frequencyHz)
        found.warnings.emplace_back("The resonance has moved by less than 15%, so Vas is rough. Add more "
                                    "mass, or use a smaller box.");
    found.mmsGrams = addedGrams / (massRatio - 1);
}

void addFromBox(ThieleSmall& found, const DriverResonance& loaded, double boxLitres)
{
    const DriverResonance& free = found.freeAir;
    const double stiffnessRatio = loaded.frequencyHz * loaded.qes / (free.frequencyHz * free.qes);
    if (loaded.frequencyHz < 1.03 * free.frequencyHz || stiffnessRatio < 1.03)
        throw Error("The box has not raised the resonance: it is at %1 Hz, and at %2 Hz in free air. Give "
                    "the free air "
                    "first, or seal the box.",
                    asPrinted(loaded.frequencyHz, 3), asPrinted(free.frequencyHz, 3));
    if (loaded.frequencyHz < 1.15 * free.frequencyHz)
        found.warnings.emplace_back("The resonance has moved by less than 15%, so Vas is rough. Add more "
                                    "mass, or use a smaller box.");
    found.vasLitres = boxLitres * (stiffnessRatio - 1);
}

} // namespace

std::span<const Option<ThieleSmallSettings>> thieleSmallOptions()
{
    using Settings = ThieleSmallSettings;
    using DriverOption = Option<Settings>;
    // clang-format off
    static const std::array table{
        DriverOption{"added-mass", "Added mass (g)", "The second impedance was measured with this much on the cone",
            field::numberOr("GRAMS|off", {0.01, 5000}, &Settings::addedMassGrams)},
        DriverOption{"box-volume", "Sealed box (l)", "Or in an empty sealed box of this net volume",
            field::numberOr("LITRES|off", {0.01, 5000}, &Settings::boxLitres)},
        DriverOption{"diameter", "Cone diameter (cm)", "To the middle of the surround. Vas by added mass needs it",
            field::numberOr("CM|off", {0.5, 200}, &Settings::diameterCm)},
        DriverOption{"re", "Re (ohms)", "The voice coil's resistance, from a meter. Otherwise it is fitted",
            field::numberOr("OHMS|auto", {0.1, 1000}, &Settings::reOhms)}};
    // clang-format on
    return table;
}

ThieleSmall thieleSmallOf(const Measurement& freeAir, const Measurement* loaded,
                          const ThieleSmallSettings& settings)
{
    if (loaded != nullptr && settings.addedMassGrams.has_value() == settings.boxLitres.has_value())
        throw UsageError("Say how %1 was measured: give either the added mass or the volume of the box.",
                         loaded->name);
    ThieleSmall found;
    found.freeAir = resonanceOf(freeAir, settings.reOhms, found.warnings);
    if (loaded == nullptr)
        return found;
    const DriverResonance& free = found.freeAir;
    const DriverResonance second = resonanceOf(*loaded, free.reOhms, found.warnings);
    found.loaded = second;
    if (settings.addedMassGrams)
        addFromMass(found, second, *settings.addedMassGrams);
    else
        addFromBox(found, second, settings.boxLitres.value_or(0));
    const double omega = 2 * pi * free.frequencyHz;
    if (settings.diameterCm) {
        // Vas = rho c^2 Sd^2 / (omega^2 Mms)
        const double litreGrams =
            1e6 * airStiffnessPascals * std::pow(pi * std::pow(*settings.diameterCm / 200, 2) / omega, 2);
        const double known = found.mmsGrams.value_or(found.vasLitres.value_or(1));
        (found.mmsGrams ? found.vasLitres : found.mmsGrams) = litreGrams / known;
    }
    if (found.mmsGrams) {
        found.cmsMmPerNewton = 1e6 / (omega * omega * *found.mmsGrams);
        found.blTeslaMetres = std::sqrt(omega * *found.mmsGrams / 1000 * free.reOhms / free.qes);
    }
    if (found.vasLitres) {
        const double soundMetresPerSecond = 1000 * metresPerMs;
        const double efficiency = 4 * pi * pi * std::pow(free.frequencyHz / soundMetresPerSecond, 3) *
                                  *found.vasLitres / 1000 / free.qes;
        found.sensitivityDbSpl =
            powerToDb(efficiency * airKgPerCubicMetre * soundMetresPerSecond / (2 * pi) / 4e-10);
    }
    return found;
}

} // namespace polewright
