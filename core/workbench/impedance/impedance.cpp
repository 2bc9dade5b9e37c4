#include "core/workbench/impedance/impedance.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/option_fields.h"
#include "core/base/text.h"
#include "core/measure/quality/recording_faults.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/numerics/fft.h"

#include <functional>

namespace polewright {
namespace {

Complex ratioOf(Complex ohms, double resistorOhms)
{
    return ohms / (ohms + resistorOhms);
}

Complex ohmsOf(Complex ratio, double resistorOhms)
{
    return resistorOhms * ratio / (std::abs(1.0 - ratio) < 1e-9 ? 1e-9 : 1.0 - ratio);
}

/// The ratio of the two voltages at other frequencies. A jig changes slowly, so its noise is smoothed away.
std::vector<Complex> ratiosAt(Spectrum ohms, std::span<const double> frequenciesHz, double resistorOhms)
{
    ohms.values = mapped(ohms.values, [=](Complex own) { return ratioOf(own, resistorOhms); });
    ohms.hasPhase = true;
    return smooth(ohms, Stepwise::constant(6), frequenciesHz, SmoothingKind::PlainComplex).values;
}

double medianMagnitude(std::span<const Complex> values)
{
    return median(mapped(values, [](Complex value) { return std::abs(value); }));
}

} // namespace

void JigSettings::requireTwoInputs() const
{
    if (referenceChannel == driverChannel)
        throw UsageError("Input %1 cannot be on both sides of the resistor. Choose another for one of them.",
                         driverChannel);
}

std::span<const Option<JigSettings>> jigOptions()
{
    using JigOption = Option<JigSettings>;
    constexpr NumberRange ohms{0.01, 100'000};
    // clang-format off
    static const std::array table{
        JigOption{"resistor", "Series resistor (ohms)", "Its exact value. About 100 suits a headphone output, and 10 an amplifier",
            field::number("OHMS", ohms, &JigSettings::resistorOhms)},
        JigOption{"reference-channel", "Input ahead of it", "The input between the output and the resistor",
            field::wholeNumber("N", {1, limits::channels}, &JigSettings::referenceChannel)},
        JigOption{"driver-channel", "Input at the driver", "The input between the resistor and the driver",
            field::wholeNumber("N", {1, limits::channels}, &JigSettings::driverChannel)},
        JigOption{"known-ohms", "Known resistor (ohms)", "The exact value of the one that calibrates the jig",
            field::number("OHMS", ohms, &JigSettings::knownOhms)}};
    // clang-format on
    return table;
}

Measurement impedanceOf(const Signal& ahead, const Signal& across, double resistorOhms)
{
    expects(ahead.samples.size() == across.samples.size() && ahead.sampleRateHz == across.sampleRateHz);
    requireNotSilent(ahead.samples);
    const std::size_t size = fastFftSize(std::max(ahead.samples.size(), toFrames(20, ahead.sampleRateHz)));
    const Spectrum first = spectrumOf(ahead, size);
    const Spectrum second = spectrumOf(across, size);
    Spectrum cross = second;
    for (std::size_t i = 0; i < cross.values.size(); ++i)
        cross.values[i] *= std::conj(first.values[i]);
    const std::vector<double> gridHz = logGridHz({5, 0.48 * ahead.sampleRateHz}, 96);
    const Stepwise resolution = Stepwise::constant(96);
    const std::vector<double> aheadPowers = smooth(first, resolution, gridHz).powers();
    const std::vector<double> acrossPowers = smooth(second, resolution, gridHz).powers();
    cross = smooth(cross, resolution, gridHz, SmoothingKind::PlainComplex);

    std::vector<double> pink(gridHz.size());
    std::ranges::transform(aheadPowers, gridHz, pink.begin(), std::multiplies{});
    const auto isCovered = [least = std::ranges::max(pink) * dbToPower(-33)](double power) {
        return power > least;
    };
    const auto from = static_cast<std::size_t>(std::ranges::find_if(pink, isCovered) - pink.begin());
    const auto end =
        static_cast<std::size_t>(pink.rend() - std::find_if(pink.rbegin(), pink.rend(), isCovered));
    Spectrum ohms{.hasPhase = true};
    std::vector<Complex> ratios;
    std::vector<double> coherences;
    for (std::size_t i = from; i < end; ++i) {
        ohms.frequenciesHz.push_back(gridHz[i]);
        ohms.values.push_back(ohmsOf(ratios.emplace_back(cross.values[i] / aheadPowers[i]), resistorOhms));
        coherences.push_back(std::norm(cross.values[i]) / (aheadPowers[i] * acrossPowers[i] + 1e-300));
    }
    if (ratios.size() < 48)
        throw Error(
            "The input ahead of the resistor hears no sweep or noise. Check its channel and its cable.");
    if (medianMagnitude(ratios) > 1.2)
        throw Error(
            "The voltage across the driver is higher than that ahead of the resistor. Swap the two inputs, "
            "or give them the same gain.");
    Measurement impedance{.data = std::move(ohms), .isImpedance = true};
    if (isClipped(ahead.samples) || isClipped(across.samples))
        impedance.take.warnings.push_back(
            Message("The input clips, which falsifies the response. Lower the input gain or the level, "
                    "and measure again.")
                .text());
    // A short circuit has next to no voltage that could follow.
    else if (median(coherences) < 0.98 && medianMagnitude(ratios) > 0.005)
        impedance.take.warnings.push_back(
            Message("The two inputs hear different things. Check that both are wired to "
                    "the resistor, and that neither is a microphone.")
                .text());
    return impedance;
}

Measurement withoutJig(Measurement impedance, const JigSettings& settings, const JigCalibration& jig)
{
    const double resistorOhms = settings.resistorOhms;
    expects(impedance.isImpedance);
    auto& spectrum = std::get<Spectrum>(impedance.data);
    if (!jig.open && !jig.shorted && !jig.known)
        return impedance;
    const std::vector<double>& gridHz = spectrum.frequenciesHz;
    const std::vector<Complex> gains =
        jig.open ? ratiosAt(*jig.open, gridHz, resistorOhms) : std::vector<Complex>(gridHz.size(), 1.0);
    if (medianMagnitude(gains) < 0.7)
        throw Error(
            "The open calibration was not made with open leads. Take the driver off, and measure it again.");
    const auto balanced = [&](std::vector<Complex> ratios) {
        for (std::size_t i = 0; i < ratios.size(); ++i)
            ratios[i] = ohmsOf(ratios[i] / gains[i], resistorOhms);
        return ratios;
    };
    const std::vector<Complex> leads = jig.shorted ? balanced(ratiosAt(*jig.shorted, gridHz, resistorOhms))
                                                   : std::vector<Complex>(gridHz.size());
    if (medianMagnitude(leads) > 2)
        throw Error("The short calibration has over 2 ohms. Join the two leads, and measure it again.");
    const auto withoutLeads = [&](std::vector<Complex> ohms) {
        std::ranges::transform(ohms, leads, ohms.begin(), std::minus{});
        return ohms;
    };
    const double scale =
        jig.known ? settings.knownOhms /
                        medianMagnitude(withoutLeads(balanced(ratiosAt(*jig.known, gridHz, resistorOhms))))
                  : 1;
    if (std::isnan(scale) || scale < 0.7 || scale > 1.4)
        throw Error(
            "The known resistor reads %1 ohms, not %2. Check its value, and that of the series resistor.",
            asPrinted(settings.knownOhms / scale, 3), settings.knownOhms);
    spectrum.values = mapped(withoutLeads(balanced(mapped(
                                 spectrum.values, [=](Complex own) { return ratioOf(own, resistorOhms); }))),
                             [scale](Complex ohms) { return scale * ohms; });
    return impedance;
}

} // namespace polewright
