#include "core/signal/time/arrival.h"

#include "core/base/message.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/delay.h"
#include "core/signal/time/resampler.h"

#include <bit>

namespace polewright {
namespace {

constexpr double spectrumLeadSeconds = 0.25;

ImpulseResponse impulseResponseOfSpectrum(const Spectrum& spectrum, double sampleRateHz)
{
    const auto binsHz = binFrequenciesHz(std::bit_ceil(toFrames(1, sampleRateHz)), sampleRateHz);
    std::vector<Complex> bins = delayed({binsHz, valuesAt(spectrum, binsHz)}, spectrumLeadSeconds).values;
    bins.front() = bins.back() = 0;
    return {inverseFft(bins), sampleRateHz};
}

} // namespace

std::vector<Complex> valuesAt(const Spectrum& spectrum, std::span<const double> frequenciesHz)
{
    const auto levelsDb = interpolateAscending(spectrum.frequenciesHz, spectrum.levelsDb(), frequenciesHz);

    // Unwrapping continues the slope so far, since the points of a logarithmic grid drift apart.
    std::vector<double> phasesRad{std::arg(spectrum.values.front())};
    double slopeRadPerHz = 0;
    for (std::size_t i = 1; i < spectrum.values.size(); ++i) {
        const double stepHz = spectrum.frequenciesHz[i] - spectrum.frequenciesHz[i - 1];
        const double expectedRad = phasesRad.back() + slopeRadPerHz * stepHz;
        const double surpriseRad = std::remainder(std::arg(spectrum.values[i]) - expectedRad, 2 * pi);
        phasesRad.push_back(expectedRad + surpriseRad);
        slopeRadPerHz += 0.02 * surpriseRad / stepHz;
    }
    phasesRad = interpolateAscending(spectrum.frequenciesHz, phasesRad, frequenciesHz);

    const Band range = spectrum.range();
    std::vector<Complex> values(frequenciesHz.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double hz = frequenciesHz[i];
        const double fade = range.contains(hz) ? 1 : 1 - raisedCosine(range.octavesOutside(hz));
        values[i] = std::polar(fade * dbToGain(levelsDb[i]), phasesRad[i]);
    }
    return values;
}

Measurement asImpulseResponse(Measurement measurement, double sampleRateHz)
{
    if (const ImpulseResponse* response = measurement.impulseResponse()) {
        if (response->sampleRateHz != sampleRateHz)
            measurement.data = resampled(*response, sampleRateHz);
        return measurement;
    }
    const Spectrum& spectrum = std::get<Spectrum>(measurement.data);
    if (!spectrum.hasPhase) {
        throw Error("%1 has no phase, so its timing is unknown. Give an impulse response, or a frequency "
                    "response with phase.",
                    measurement.name);
    }
    measurement.data = impulseResponseOfSpectrum(spectrum, sampleRateHz);
    measurement.take.timeZeroSeconds = spectrumLeadSeconds;
    return measurement;
}

double arrivalSeconds(const Measurement& measurement)
{
    const ImpulseResponse* own = measurement.impulseResponse();
    const Measurement timed = asImpulseResponse(measurement, own != nullptr ? own->sampleRateHz : 48'000);
    const auto& response = std::get<ImpulseResponse>(timed.data);
    const auto marginFrames = static_cast<std::ptrdiff_t>(toFrames(0.1, response.sampleRateHz));
    const std::ptrdiff_t first = static_cast<std::ptrdiff_t>(onsetFrame(response)) - marginFrames;
    const std::vector<double> heights = envelope(cutFrames(response.samples, first, 4 * marginFrames));
    const double halfHeight = peakValue(heights) / 2;
    std::size_t frame = 0;
    while (frame + 1 < heights.size() && (heights[frame] < halfHeight || heights[frame + 1] > heights[frame]))
        ++frame;
    return (static_cast<double>(first) + interpolatedPeak(heights, frame).frame) / response.sampleRateHz -
           timed.take.timeZeroSeconds;
}

} // namespace polewright
