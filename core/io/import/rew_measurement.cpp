// REW publishes no format. The fields are those of files from its versions 5.20 and 5.31.
#include "core/io/import/rew_measurement.h"

#include "core/base/date.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/measure/calibration.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/arrival.h"
#include "core/signal/time/resampler.h"
#include "core/signal/time/window.h"

#include <functional>

namespace polewright {
namespace {

constexpr double rewRateHz = 48'000;

bool areAllWithin(std::span<const double> values, double largest)
{
    return std::ranges::all_of(values, [=](double value) { return std::abs(value) <= largest; });
}

/// As it is shown, with the window and the calibrations, but without smoothing.
std::optional<Spectrum> rewCurveOf(const JavaObject& data, bool isImpedance)
{
    std::vector<double> levels = data.numbersIn("splValues");
    std::vector<double> phasesDeg = data.numbersIn("phaseValues");
    if (std::vector<double> raw = data.numbersIn("rawValues"); raw.size() == levels.size()) {
        levels = std::move(raw);
        phasesDeg = data.numbersIn("rawPhaseValues");
    }
    const double startHz = data.numberIn("startFreq").value_or(0);
    const bool isLogarithmic = data.numberIn("isLogSpaced").value_or(0) != 0;
    const double step = data.numberIn(isLogarithmic ? "logStep" : "freqStep").value_or(0);
    Spectrum curve{.hasPhase = phasesDeg.size() == levels.size() && areAllWithin(phasesDeg, 1e9)};
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const auto index = static_cast<double>(i);
        const double frequencyHz = isLogarithmic ? startHz * std::pow(step, index) : startHz + step * index;
        const double size = isImpedance ? levels[i] : dbToGain(levels[i]);
        const double lastHz = curve.values.empty() ? 0.001 : curve.frequenciesHz.back();
        if (frequencyHz > lastHz && frequencyHz < 1e7 && size > 1e-20 && size < 1e20) {
            curve.frequenciesHz.push_back(frequencyHz);
            curve.values.push_back(std::polar(size, curve.hasPhase ? phasesDeg[i] * pi / 180 : 0));
        }
    }
    return curve.values.size() >= 2 ? std::optional(std::move(curve)) : std::nullopt;
}

std::vector<Calibration> rewCalibrationsOf(const JavaObject& data)
{
    std::vector<Calibration> calibrations;
    for (const char* name : {"meterCal", "scCal"}) {
        const JavaObject* own = data.objectIn(name);
        if (own == nullptr)
            continue;
        Spectrum response{own->numbersIn("freqArray"), {}, true};
        const std::vector<double>& hz = response.frequenciesHz;
        const std::vector<double> gainsDb = own->numbersIn("gainArray");
        std::vector<double> phasesDeg = own->numbersIn("phaseArray");
        phasesDeg.resize(hz.size());
        if (hz.size() < 2 || gainsDb.size() != hz.size() || !areAllWithin(hz, 1e7) || hz.front() < 0.001 ||
            std::ranges::adjacent_find(hz, std::greater_equal{}) != hz.end() || !areAllWithin(gainsDb, 100) ||
            !areAllWithin(phasesDeg, 1e9))
            continue;
        for (std::size_t i = 0; i < hz.size(); ++i)
            response.values.push_back(std::polar(dbToGain(gainsDb[i]), phasesDeg[i] * pi / 180));
        calibrations.push_back({asValidUtf8(own->textIn("sourceName")), std::move(response)});
    }
    return calibrations;
}

GateShape rewShapeOf(std::string_view type)
{
    if (type.starts_with("RECT"))
        return GateShape::Rectangular;
    if (type.starts_with("HANN"))
        return GateShape::Hann;
    return type.starts_with("BLACKMAN") ? GateShape::BlackmanHarris : GateShape::Tukey;
}

/// @param measurement Has all but the impulse response and its gate.
std::optional<Measurement> withRewImpulseResponse(Measurement measurement, const JavaObject& data)
{
    const JavaObject* whole = data.objectIn("irData");
    const JavaObject* sampled = whole != nullptr ? whole->objectIn("ir") : nullptr;
    const JavaObject* window = whole != nullptr ? whole->objectIn("windows") : nullptr;
    if (sampled == nullptr || window == nullptr)
        return std::nullopt;
    const double rateHz = std::round(1 / sampled->numberIn("T").value_or(1));
    const double firstSeconds = sampled->numberIn("startTime").value_or(0);
    const double centreSeconds = window->numberIn("winRefTime").value_or(0);
    const double leadSeconds = window->numberIn("preImpulseDurn").value_or(0);
    const double lengthSeconds = window->numberIn("postImpulseDurn").value_or(0);
    ImpulseResponse response{sampled->numbersIn("data"), rateHz};
    if (!Band{100, limits::highestRateHz}.contains(rateHz) || response.durationSeconds() > 100 ||
        !areAllWithin(std::array{firstSeconds, centreSeconds, leadSeconds, lengthSeconds}, 100) ||
        !areAllWithin(response.samples, 1e10))
        return std::nullopt;
    // A subwoofer's is kept at a low rate.
    if (rateHz < limits::lowestRateHz)
        response = {mapped(resampled(response, rewRateHz).samples,
                           [=](double sample) { return sample * rateHz / rewRateHz; }),
                    rewRateHz};
    // REW leaves the phase alone where a calibration has none.
    for (const Calibration& calibration : rewCalibrationsOf(data)) {
        const std::size_t size = fastFftSize(response.samples.size() + 16);
        std::vector<Complex> bins = forwardFft(response.samples, size);
        std::ranges::transform(
            bins, calibration.gainsAt(binFrequenciesHz(size, response.sampleRateHz), response.sampleRateHz),
            bins.begin(), std::divides{});
        response.samples = cutFrames(inverseFft(bins), 0, response.samples.size());
        measurement.take.calibrations.push_back(calibration.asApplied());
    }
    // The harmonics lie ahead of it.
    const std::size_t skipped = std::min(
        response.samples.size(),
        toFrames(std::max(std::min(centreSeconds - std::max(leadSeconds, 0.05), 0.0) - firstSeconds, 0.0),
                 response.sampleRateHz));
    response.samples.erase(response.samples.begin(),
                           response.samples.begin() + static_cast<std::ptrdiff_t>(skipped));
    if (response.samples.size() < 16 || peakValue(response.samples) < 1e-15)
        return std::nullopt;
    measurement.take.timeZeroSeconds = -firstSeconds - static_cast<double>(skipped) / response.sampleRateHz;
    measurement.data = std::move(response);

    // REW calibrates after the window, so the calibration's own ringing must fit into ours.
    const double leastLeadMs = measurement.take.calibrations.empty() ? 0 : 1.25;
    const double lateMs = 1000 * (centreSeconds + measurement.take.timeZeroSeconds -
                                  onsetSecondsOf(std::get<Signal>(measurement.data)));
    const Gate gate{asPrinted(1000 * lengthSeconds + lateMs, 5),
                    asPrinted(std::max(1000 * leadSeconds - lateMs, leastLeadMs), 5),
                    {},
                    rewShapeOf(window->textIn("postType"))};
    if (!(gate.lengthMs >= 0.1))
        return std::nullopt;
    measurement.gate = gate;
    return measurement;
}

/// What lifts the impulse response to the curve. Nothing if they differ in shape, as after a merge or an FDW.
std::optional<double> offsetToCurveDb(const Measurement& measurement, const Spectrum& curve,
                                      double validFromHz)
{
    constexpr double tolerated = 0.02;
    const ImpulseResponse response = gatedResponse(measurement);
    const Spectrum own = delayed(spectrumOf(response, fastFftSize(8 * response.samples.size() + 65'536)),
                                 -measurement.take.timeZeroSeconds);
    const Band band =
        curve.range().within({std::max(validFromHz, 20.0), std::min(0.4 * response.sampleRateHz, 16'000.0)});
    if (!(band.octaves() > 0.5) || !curve.hasPhase)
        return std::nullopt;
    const std::vector<double> gridHz = logGridHz(band, 12);
    std::vector<Complex> ratios = valuesAt(curve, gridHz);
    std::ranges::transform(ratios, valuesAt(own, gridHz), ratios.begin(),
                           [](Complex shown, Complex found) { return shown / (found + 1e-100); });
    const double gain = median(mapped(ratios, [](Complex ratio) { return std::abs(ratio); }));
    const auto misses = std::ranges::count_if(
        ratios, [=](Complex ratio) { return !(std::abs(ratio / gain - 1.0) < tolerated); });
    return 10 * misses <= std::ssize(ratios) && gain > 1e-15 && gain < 1e15 ? std::optional(gainToDb(gain))
                                                                            : std::nullopt;
}

TakeInfo rewTakeOf(const JavaObject& data)
{
    TakeInfo take{.notes = asValidUtf8(trim(data.textIn("measNotes")))};
    if (const double ms = data.numberIn("sourceFileDate").value_or(0); ms > 0 && ms < 1e14)
        take.date =
            isoDate(std::chrono::sys_seconds(std::chrono::seconds(std::llround(std::floor(ms / 1000)))));
    if (const std::string_view mode = data.textIn("timingReferenceMode"); mode.starts_with("ACOUSTIC"))
        take.timing = TimingReference::Acoustic;
    else if (contains(mode, "LOOP"))
        take.timing = TimingReference::Loopback;
    return take;
}

} // namespace

std::string rewNameOf(const JavaObject& data)
{
    return asValidUtf8(trim(data.textIn("shortDesc")));
}

Measurement rewMeasurementOf(const JavaObject& data, const std::filesystem::path& path)
{
    constexpr double impedanceFlag = 512;
    const bool isImpedance =
        std::fmod(data.numberIn("sourceType").value_or(0), 2 * impedanceFlag) >= impedanceFlag;
    const std::optional<Spectrum> curve = rewCurveOf(data, isImpedance);
    if (!curve)
        throw Error("%1: \"%2\" holds no response that can be read. In REW, export it as text.", path,
                    excerpt(rewNameOf(data)));
    Measurement shown{
        .name = rewNameOf(data), .data = *curve, .take = rewTakeOf(data), .isImpedance = isImpedance};
    if (isImpedance)
        return shown;
    const double validFromHz = data.numberIn("validStartFreq").value_or(0);
    if (std::optional<Measurement> whole = withRewImpulseResponse(shown, data)) {
        whole->take.band = curve->range();
        whole->take.splOffsetDb = offsetToCurveDb(*whole, *curve, validFromHz);
        if (whole->take.splOffsetDb)
            return std::move(*whole);
    }
    shown.take.calibrations = mapped(rewCalibrationsOf(data), std::mem_fn(&Calibration::asApplied));
    if (validFromHz > 1.01 * curve->range().lowHz && validFromHz < 1e5)
        shown.take.gateMs = asPrinted(1000 / validFromHz, 4);
    return shown;
}

} // namespace polewright
