#include "core/signal/time/delay.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/signal.h"

#include <bit>

namespace polewright {
namespace {

double sincInterpolated(std::span<const double> samples, double frame)
{
    constexpr int halfWidth = 48;
    const auto below = static_cast<std::ptrdiff_t>(std::floor(frame));
    double sum = 0;
    for (auto i = std::max<std::ptrdiff_t>(below - halfWidth + 1, 0);
         i <= below + halfWidth && i < std::ssize(samples); ++i) {
        const double angleRad = pi * (static_cast<double>(i) - frame);
        const double window = std::pow(std::cos(angleRad / (2 * halfWidth)), 6);
        sum += samples[i] * window * (angleRad == 0 ? 1 : std::sin(angleRad) / angleRad);
    }
    return sum;
}

} // namespace

Peak interpolatedPeak(std::span<const double> samples, std::size_t frame)
{
    auto at = static_cast<double>(frame);
    for (const double step : {0.5, 0.25, 0.05}) {
        const double before = sincInterpolated(samples, at - step);
        const double after = sincInterpolated(samples, at + step);
        const double bend = 2 * sincInterpolated(samples, at) - before - after;
        if (bend > 0)
            at += step * std::clamp((after - before) / (2 * bend), -1.2, 1.2);
    }
    return {at, sincInterpolated(samples, at)};
}

double interpolatedPeakFrame(std::span<const double> samples)
{
    expects(!samples.empty());
    const std::size_t frame = peakFrame(samples);
    const double polarity = std::copysign(1.0, samples[frame]);
    return interpolatedPeak(mapped(samples, [=](double sample) { return polarity * sample; }), frame).frame;
}

std::vector<double> crossCorrelation(std::span<const double> samples, std::span<const double> pattern)
{
    expects(!samples.empty() && !pattern.empty());
    const std::vector<double> whole = convolve(samples, std::vector(pattern.rbegin(), pattern.rend()));
    return {whole.begin() + std::ssize(pattern) - 1, whole.end()};
}

std::vector<double> envelope(std::span<const double> samples)
{
    std::vector<Complex> bins = forwardFft(samples, std::bit_ceil(2 * samples.size()));
    for (Complex& bin : bins)
        bin *= Complex(0, -1);
    std::vector<double> result = inverseFft(bins);
    result.resize(samples.size());
    std::ranges::transform(samples, result, result.begin(),
                           [](double x, double y) { return std::sqrt(x * x + y * y); });
    return result;
}

std::vector<double> shifted(std::span<const double> samples, double frames)
{
    const double wholeFrames = std::round(frames);
    std::vector<double> moved = cutFrames(samples, -static_cast<std::ptrdiff_t>(wholeFrames), samples.size());
    const std::size_t size = std::bit_ceil(samples.size() + 1024);
    std::vector<Complex> bins = forwardFft(moved, size);
    for (std::size_t i = 0; i < bins.size(); ++i)
        bins[i] *= std::polar(1.0, -2 * pi * (frames - wholeFrames) * static_cast<double>(i) /
                                       static_cast<double>(size));
    moved = inverseFft(bins);
    moved.resize(samples.size());
    return moved;
}

} // namespace polewright
