#include "core/lab/fitting/responses.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/frequency/peak_centred.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/arrival.h"

#include <iterator>

namespace polewright {
namespace {

std::vector<Complex> spectrumOnGrid(const Spectrum& spectrum, std::span<const double> gridHz,
                                    double sampleRateHz)
{
    const std::vector<double> levelsDb =
        interpolateAscending(spectrum.frequenciesHz, spectrum.levelsDb(), gridHz);
    if (!spectrum.hasPhase)
        return minimumPhaseResponse(toAnglesRad(gridHz, sampleRateHz), levelsDb);
    const std::vector<double> phasesRad =
        interpolateAscending(spectrum.frequenciesHz, spectrum.unwrappedPhasesRad(), gridHz);
    std::vector<Complex> values(gridHz.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = std::polar(dbToGain(levelsDb[i]), phasesRad[i]);
    return values;
}

} // namespace

std::vector<Complex> responseOnGrid(const Measurement& measurement, std::span<const double> gridHz,
                                    double sampleRateHz)
{
    const ImpulseResponse* response = measurement.impulseResponse();
    if (response == nullptr)
        return spectrumOnGrid(std::get<Spectrum>(measurement.data), gridHz, sampleRateHz);
    const std::size_t frames = response->samples.size();
    const std::size_t fftSize = fastFftSize(frames < 500'000 ? 8 * frames + 65'536 : 2 * frames);
    std::vector<Complex> values =
        peakCentredSpectrum(response->samples, response->sampleRateHz, fftSize, gridHz);
    const double delaySeconds = static_cast<double>(peakFrame(response->samples)) / response->sampleRateHz -
                                measurement.take.timeZeroSeconds;
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] *= std::polar(1.0, -2 * pi * gridHz[i] * delaySeconds);
    return values;
}

ImpulseResponse causalResponse(const Measurement& measurement, double sampleRateHz)
{
    const auto* spectrum = std::get_if<Spectrum>(&measurement.data);
    if (spectrum != nullptr && !spectrum->hasPhase) {
        const std::vector<double> binsHz =
            binFrequenciesHz(fastFftSize(toFrames(4, sampleRateHz)), sampleRateHz);
        const ImpulseResponse response = minimumPhaseImpulse(
            interpolateAscending(spectrum->frequenciesHz, spectrum->levelsDb(), binsHz), sampleRateHz);
        return {cutFrames(response.samples, 0, toFrames(0.5, sampleRateHz)), sampleRateHz};
    }
    const Measurement timed = asImpulseResponse(measurement, sampleRateHz);
    ImpulseResponse response = std::get<ImpulseResponse>(timed.data);
    if (spectrum != nullptr) {
        const auto first = static_cast<std::ptrdiff_t>(toFrames(timed.take.timeZeroSeconds, sampleRateHz));
        return {cutFrames(response.samples, first, toFrames(0.7, sampleRateHz)), sampleRateHz};
    }
    for (double& sample : response.samples) // More samples would otherwise be louder.
        sample *= std::get<ImpulseResponse>(measurement.data).sampleRateHz / sampleRateHz;
    return response;
}

FitGrid fitGridFor(const FilterStructure& structure, Band band, std::size_t responseFrames)
{
    constexpr double outsideWeight = 0.05;
    const double nyquistHz = structure.sampleRateHz / 2;
    std::vector<double> gridHz = ringingOf(structure.poles, structure.sampleRateHz).revealingFrequenciesHz();
    std::ranges::copy(logGridHz(band, 100), std::back_inserter(gridHz));
    std::ranges::copy(
        evenSteps(0, nyquistHz,
                  2 + std::max(2 * structure.firTaps, std::min<std::size_t>(responseFrames, 4096))),
        std::back_inserter(gridHz));
    std::erase_if(gridHz, [&](double frequencyHz) { return frequencyHz < 0.1 || frequencyHz > nyquistHz; });
    std::ranges::sort(gridHz);
    gridHz.erase(std::unique(gridHz.begin(), gridHz.end(),
                             [](double low, double high) { return high < low * 1.00001; }),
                 gridHz.end());

    FitGrid grid{gridHz, toAnglesRad(gridHz, structure.sampleRateHz)};
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        const Band around{gridHz[i == 0 ? 0 : i - 1], gridHz[std::min(i + 1, gridHz.size() - 1)]};
        grid.densities.push_back(std::sqrt(around.octaves() / 2 / band.octaves()));
        grid.weights.push_back(
            grid.densities.back() *
            std::lerp(1.0, outsideWeight, raisedCosine(3 * band.octavesOutside(gridHz[i]))));
    }
    return grid;
}

std::vector<double> levelsDbOf(std::span<const Complex> values)
{
    return mapped(values, gainToDb);
}

} // namespace polewright
