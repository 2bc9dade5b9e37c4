#include "core/signal/time/gate.h"

#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

namespace polewright {

double Gate::gainAt(double timeMs) const
{
    if (!lengthMs)
        return 1;
    const double inside = 1 - (timeMs < 0 ? -timeMs / leadMs : timeMs / *lengthMs);
    if (inside < 0)
        return 0;
    switch (shape) {
    case GateShape::Tukey:
        return raisedCosine(4 * inside);
    case GateShape::Hann:
        return raisedCosine(inside);
    case GateShape::BlackmanHarris: // The four terms of Harris (1978), with side lobes 92 dB down.
        return 0.35875 - 0.48829 * std::cos(pi * inside) + 0.14128 * std::cos(2 * pi * inside) -
               0.01168 * std::cos(3 * pi * inside);
    case GateShape::Rectangular:
        break;
    }
    return 1;
}

ImpulseResponse windowed(ImpulseResponse response, Gate gate)
{
    if (!gate.lengthMs)
        return response;
    const double frameMs = 1000 / response.sampleRateHz;
    const double lengthMs = std::max(*gate.lengthMs, 2 * frameMs);
    gate.lengthMs = lengthMs;
    gate.leadMs = std::max(gate.leadMs, 2 * frameMs);
    const auto onset = static_cast<double>(onsetFrame(response));
    response.samples.resize(
        std::min(response.samples.size(), static_cast<std::size_t>(onset + lengthMs / frameMs + 1e-9) + 1));
    for (std::size_t i = 0; i < response.samples.size(); ++i)
        response.samples[i] *= gate.gainAt((static_cast<double>(i) - onset) * frameMs);
    return response;
}

ImpulseResponse gated(ImpulseResponse response, const Gate& gate)
{
    response = windowed(std::move(response), gate);
    if (!gate.cycles)
        return response;
    const double rateHz = response.sampleRateHz;
    const Spectrum seen =
        frequencyDependentWindow(response, *gate.cycles, gridForCyclesHz(*gate.cycles, rateHz));
    Spectrum bins{binFrequenciesHz(fastFftSize(2 * response.samples.size() + toFrames(1, rateHz)), rateHz)};
    const auto partAtBins = [&](auto part) {
        return interpolateCubic(seen.frequenciesHz, mapped(seen.values, part), bins.frequenciesHz);
    };
    std::ranges::transform(partAtBins([](Complex value) { return value.real(); }),
                           partAtBins([](Complex value) { return value.imag(); }),
                           std::back_inserter(bins.values), [](double x, double y) { return Complex(x, y); });
    return {cutFrames(inverseFft(delayed(std::move(bins), onsetSecondsOf(response)).values), 0,
                      response.samples.size()),
            rateHz};
}

Spectrum frequencyDependentWindow(const ImpulseResponse& response, double cycles,
                                  std::span<const double> atHz)
{
    const auto onset = static_cast<double>(onsetFrame(response));
    const auto lastFrame = static_cast<double>(response.samples.size() - 1);
    const auto valueAt = [&](double frequencyHz) {
        const double halfWidth = cycles * response.sampleRateHz / frequencyHz;
        const double first = std::max(std::ceil(onset - halfWidth), 0.0);
        const auto last = static_cast<std::size_t>(std::min(onset + halfWidth, lastFrame));
        const double angleRad = toAngleRad(frequencyHz, response.sampleRateHz);
        const Complex carrierStep = std::polar(1.0, -angleRad);
        const Complex windowStep = std::polar(1.0, pi / halfWidth);
        Complex carrier = std::polar(1.0, -angleRad * (first - onset));
        Complex window = std::polar(1.0, pi / halfWidth * (first - onset));
        Complex sum;
        for (auto i = static_cast<std::size_t>(first); i <= last; ++i) {
            sum += response.samples[i] * (1 + window.real()) / 2 * carrier;
            carrier *= carrierStep;
            window *= windowStep;
        }
        return sum;
    };
    return {{atHz.begin(), atHz.end()}, mapped(atHz, valueAt), true};
}

std::vector<double> gridForCyclesHz(double cycles, double sampleRateHz)
{
    // A window of N cycles resolves about 1 / N of a frequency.
    return logGridHz({1, sampleRateHz / 2}, 100 * static_cast<int>(std::ceil(cycles / 25)));
}

} // namespace polewright
