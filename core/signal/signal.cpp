#include "core/signal/signal.h"

#include "core/base/expects.h"
#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/signal/units.h"

#include <numeric>

namespace polewright {

void requireSampleRate(double sampleRateHz)
{
    if (!limits::isSampleRate(sampleRateHz) || sampleRateHz != std::round(sampleRateHz)) {
        throw UsageError("A sample rate of %1 Hz is not supported. Use a whole number from %2 to %3 Hz.",
                         sampleRateHz, limits::lowestRateHz, limits::highestRateHz);
    }
}

std::size_t peakFrame(std::span<const double> samples)
{
    expects(!samples.empty());
    const auto peak = std::ranges::max_element(samples, {}, [](double x) { return std::abs(x); });
    return static_cast<std::size_t>(peak - samples.begin());
}

double peakValue(std::span<const double> samples)
{
    return samples.empty() ? 0 : std::abs(samples[peakFrame(samples)]);
}

std::size_t onsetFrame(const ImpulseResponse& response)
{
    expects(!response.samples.empty());
    const std::size_t peak = peakFrame(response.samples);
    const double threshold = std::abs(response.samples[peak]) * dbToGain(-20);
    std::size_t frame = peak - std::min(peak, toFrames(onsetSearchSeconds, response.sampleRateHz));
    while (std::abs(response.samples[frame]) < threshold)
        ++frame;
    return frame;
}

double onsetSecondsOf(const ImpulseResponse& response)
{
    return static_cast<double>(onsetFrame(response)) / response.sampleRateHz;
}

double meanSquare(std::span<const double> samples)
{
    return std::transform_reduce(samples.begin(), samples.end(), samples.begin(), 0.0) /
           static_cast<double>(std::max<std::size_t>(samples.size(), 1));
}

std::vector<double> cutFrames(std::span<const double> samples, std::ptrdiff_t firstFrame, std::size_t frames)
{
    std::vector<double> part(frames);
    const std::ptrdiff_t from = std::max<std::ptrdiff_t>(firstFrame, 0);
    const std::ptrdiff_t to = std::min(firstFrame + std::ssize(part), std::ssize(samples));
    if (from < to)
        std::copy(samples.begin() + from, samples.begin() + to, part.begin() + (from - firstFrame));
    return part;
}

} // namespace polewright
