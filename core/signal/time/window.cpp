#include "core/signal/time/window.h"

#include "core/signal/curve.h"

namespace polewright {

void fadeIn(std::span<double> samples)
{
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] *= raisedCosine(static_cast<double>(i) / static_cast<double>(samples.size()));
}

void fadeOut(std::span<double> samples)
{
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] *= 1 - raisedCosine(static_cast<double>(i + 1) / static_cast<double>(samples.size()));
}

void applyHannWindow(std::span<double> samples)
{
    fadeIn(samples.first(samples.size() / 2));
    fadeOut(samples.last(samples.size() / 2));
}

ImpulseResponse windowed(ImpulseResponse response, double lengthMs, double leadMs)
{
    const auto onset = static_cast<double>(onsetFrame(response));
    const double lengthFrames = std::max(lengthMs / 1000 * response.sampleRateHz, 2.0);
    const double leadFrames = std::max(leadMs / 1000 * response.sampleRateHz, 2.0);
    response.samples.resize(
        std::min(response.samples.size(), static_cast<std::size_t>(onset + lengthFrames) + 1));
    for (std::size_t i = 0; i < response.samples.size(); ++i) {
        const double sinceOnset = static_cast<double>(i) - onset;
        response.samples[i] *= raisedCosine(4 * (1 + sinceOnset / leadFrames)) *
                               raisedCosine(4 * (1 - sinceOnset / lengthFrames));
    }
    return response;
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

} // namespace polewright
