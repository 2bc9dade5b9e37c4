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

/// In a coarse table, the time of flight may turn the phase more than once between two points. This is the
/// delay that explains its steps best, or 0 if none does.
double delayOfCoarseTableSeconds(const Spectrum& spectrum)
{
    constexpr std::size_t mostPoints = 300;
    const std::vector<double>& hz = spectrum.frequenciesHz;
    if (!spectrum.hasPhase || hz.size() > mostPoints)
        return 0;
    std::vector<Complex> steps;
    double total = 0;
    double widestHz = 1;
    for (std::size_t i = 1; i < hz.size(); ++i) {
        const Complex step = spectrum.values[i] * std::conj(spectrum.values[i - 1]);
        steps.push_back(std::polar(std::pow(std::abs(step), 0.25), std::arg(step)));
        total += std::abs(steps.back());
        widestHz = std::max(widestHz, hz[i] - hz[i - 1]);
    }
    const double stepSeconds = 1 / (16 * std::min(widestHz, 8000.0));
    double bestSeconds = 0;
    double best = 0.6 * total;
    for (auto k = static_cast<int>(-0.002 / stepSeconds); k * stepSeconds < 0.05; ++k) {
        const double seconds = k * stepSeconds;
        // Even steps fit many delays alike, of which the shortest is taken.
        double fit = -total * std::abs(seconds);
        for (std::size_t i = 0; i < steps.size(); ++i)
            fit += (steps[i] * std::polar(1.0, 2 * pi * seconds * (hz[i + 1] - hz[i]))).real();
        bestSeconds = fit > best ? seconds : bestSeconds;
        best = std::max(best, fit);
    }
    return bestSeconds;
}

/// The first peak of an envelope that reaches half of the highest, unless a weaker one stands well ahead of
/// it.
std::size_t firstArrivalFrame(std::span<const double> heights, std::size_t leastGapFrames)
{
    const double faintest = peakValue(heights) * dbToGain(-18);
    while (true) {
        const double halfHeight = peakValue(heights) / 2;
        const std::size_t start =
            std::ranges::find_if(heights, [=](double own) { return own >= halfHeight; }) - heights.begin();
        std::size_t frame = start;
        while (frame + 1 < heights.size() && heights[frame + 1] > heights[frame])
            ++frame;
        // So far ahead, a band-limited peak's own ringing is fainter than what counts.
        const std::size_t gapFrames = std::max(leastGapFrames, 6 * (frame - start + 1));
        const std::span ahead = heights.first(frame - std::min(frame, gapFrames));
        if (ahead.empty() || peakFrame(ahead) + 1 == ahead.size() ||
            peakValue(ahead) <= std::max(faintest, 6 * median({ahead.begin(), ahead.end()})))
            return frame;
        heights = ahead;
    }
}

} // namespace

std::vector<Complex> valuesAt(const Spectrum& spectrum, std::span<const double> frequenciesHz)
{
    const auto levelsDb = interpolateAscending(spectrum.frequenciesHz, spectrum.levelsDb(), frequenciesHz);

    // Unwrapping continues the slope so far, since the points of a logarithmic grid drift apart.
    const double flightRadPerHz = -2 * pi * delayOfCoarseTableSeconds(spectrum);
    const auto phaseRadAt = [&](std::size_t i) {
        return std::arg(spectrum.values[i]) - flightRadPerHz * spectrum.frequenciesHz[i];
    };
    std::vector<double> phasesRad{phaseRadAt(0)};
    double slopeRadPerHz = 0;
    for (std::size_t i = 1; i < spectrum.values.size(); ++i) {
        const double stepHz = spectrum.frequenciesHz[i] - spectrum.frequenciesHz[i - 1];
        const double expectedRad = phasesRad.back() + slopeRadPerHz * stepHz;
        const double surpriseRad = std::remainder(phaseRadAt(i) - expectedRad, 2 * pi);
        phasesRad.push_back(expectedRad + surpriseRad);
        slopeRadPerHz += 0.02 * surpriseRad / stepHz;
    }
    phasesRad = interpolateAscending(spectrum.frequenciesHz, phasesRad, frequenciesHz);

    const Band range = spectrum.range();
    std::vector<Complex> values(frequenciesHz.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double hz = frequenciesHz[i];
        const double fade = range.contains(hz) ? 1 : 1 - raisedCosine(range.octavesOutside(hz));
        values[i] = std::polar(fade * dbToGain(levelsDb[i]), phasesRad[i] + flightRadPerHz * hz);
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
    const std::size_t frame = firstArrivalFrame(heights, toFrames(0.001, response.sampleRateHz));
    return (static_cast<double>(first) + interpolatedPeak(heights, frame).frame) / response.sampleRateHz -
           timed.take.timeZeroSeconds;
}

} // namespace polewright
