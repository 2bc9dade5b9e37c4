#include "core/measure/calibration.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/numerics/fft.h"

#include <bit>
#include <functional>

namespace polewright {

std::vector<Complex> Calibration::gainsAt(std::span<const double> frequenciesHz, double sampleRateHz) const
{
    const double nyquistHz = sampleRateHz / 2;
    std::vector<double> gridHz = logGridHz({1, nyquistHz * 0.999}, 100);
    gridHz.push_back(nyquistHz);
    const std::vector<double> levelsDb = response.levelsDb();
    const std::vector<double> phasesRad =
        response.hasPhase ? interpolateLog(response.frequenciesHz, response.unwrappedPhasesRad(), gridHz)
                          : minimumPhaseRad(toAnglesRad(gridHz, sampleRateHz),
                                            interpolateLog(response.frequenciesHz, levelsDb, gridHz));

    // A real system has no phase at 0 Hz.
    const double phaseKnownFromHz = response.hasPhase ? response.range().lowHz : gridHz.front();
    return mapped(frequenciesHz, [&](double frequencyHz) {
        return std::polar(dbToGain(interpolateLog(response.frequenciesHz, levelsDb, frequencyHz)),
                          interpolateLinear(gridHz, phasesRad, frequencyHz) *
                              std::min(frequencyHz / phaseKnownFromHz, 1.0));
    });
}

Measurement calibrated(Measurement measurement, const Calibration& calibration)
{
    measurement.take.calibrations.push_back(calibration.asApplied());
    if (auto* spectrum = std::get_if<Spectrum>(&measurement.data)) {
        const auto gains =
            calibration.gainsAt(spectrum->frequenciesHz, std::max(2.2 * spectrum->range().highHz, 48'000.0));
        for (std::size_t i = 0; i < gains.size(); ++i)
            spectrum->values[i] /= spectrum->hasPhase ? gains[i] : std::abs(gains[i]);
        return measurement;
    }

    // The correction rings on after the response. It is taken at minimum phase, since any other would also
    // ring before the first sample.
    Calibration causal = calibration;
    causal.response.hasPhase = false;
    auto& response = std::get<ImpulseResponse>(measurement.data);
    const std::size_t frames = response.samples.size() + toFrames(0.5, response.sampleRateHz);
    const std::size_t size = std::bit_ceil(frames);
    std::vector<Complex> bins = forwardFft(response.samples, size);
    const auto gains = causal.gainsAt(binFrequenciesHz(size, response.sampleRateHz), response.sampleRateHz);
    std::ranges::transform(bins, gains, bins.begin(), std::divides{});
    response.samples = inverseFft(bins);
    response.samples.resize(frames);
    return measurement;
}

Measurement calibrated(Measurement measurement, std::span<const Calibration> calibrations)
{
    for (const Calibration& calibration : calibrations)
        measurement = calibrated(std::move(measurement), calibration);
    return measurement;
}

std::vector<Calibration> InputCalibration::curves() const
{
    std::vector<Calibration> known;
    for (const std::optional<Calibration>& curve : {microphone, card}) {
        if (curve)
            known.push_back(*curve);
    }
    return known;
}

double InputCalibration::levelDbAt(double frequencyHz) const
{
    double levelDb = 0;
    for (const Calibration& curve : curves())
        levelDb += interpolateLog(curve.response.frequenciesHz, curve.response.levelsDb(), frequencyHz);
    return levelDb;
}

} // namespace polewright
