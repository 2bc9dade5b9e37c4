#include "core/signal/curve.h"

#include "core/base/expects.h"

#include <algorithm>

namespace polewright {
namespace {

template <class Share>
double interpolate(std::span<const double> xs, std::span<const double> ys, double x, Share share)
{
    if (x <= xs.front())
        return ys.front();
    if (x >= xs.back())
        return ys.back();
    const auto right = static_cast<std::size_t>(std::ranges::upper_bound(xs, x) - xs.begin());
    return ys[right - 1] + (ys[right] - ys[right - 1]) * share(xs[right - 1], xs[right]);
}

std::vector<double> parabolaSlopes(std::span<const double> xs, std::span<const double> ys)
{
    const auto chord = [&](std::size_t i) { return (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]); };
    std::vector<double> slopes(xs.size());
    slopes.front() = chord(0);
    slopes.back() = chord(xs.size() - 2);
    for (std::size_t i = 1; i + 1 < xs.size(); ++i)
        slopes[i] = std::lerp(chord(i - 1), chord(i), (xs[i] - xs[i - 1]) / (xs[i + 1] - xs[i - 1]));
    return slopes;
}

} // namespace

double interpolateLinear(std::span<const double> xs, std::span<const double> ys, double x)
{
    return interpolate(xs, ys, x, [x](double left, double right) { return (x - left) / (right - left); });
}

std::vector<double> interpolateAscending(std::span<const double> xs, std::span<const double> ys,
                                         std::span<const double> at)
{
    expects([&] { return std::ranges::is_sorted(at); });
    std::size_t left = 0;
    return mapped(at, [&](double x) {
        while (left + 1 < xs.size() && x >= xs[left + 1])
            ++left;
        if (left + 1 == xs.size() || x <= xs[left])
            return ys[left];
        return ys[left] + (ys[left + 1] - ys[left]) * (x - xs[left]) / (xs[left + 1] - xs[left]);
    });
}

double interpolateLog(std::span<const double> frequenciesHz, std::span<const double> ys, double frequencyHz)
{
    expects(frequenciesHz.front() > 0);
    return interpolate(frequenciesHz, ys, frequencyHz, [frequencyHz](double leftHz, double rightHz) {
        return std::log(frequencyHz / leftHz) / std::log(rightHz / leftHz);
    });
}

std::vector<double> interpolateLog(std::span<const double> frequenciesHz, std::span<const double> ys,
                                   std::span<const double> atHz)
{
    return mapped(atHz, [&](double frequencyHz) { return interpolateLog(frequenciesHz, ys, frequencyHz); });
}

std::vector<double> interpolateCubic(std::span<const double> xs, std::span<const double> ys,
                                     std::span<const double> at)
{
    expects(xs.size() >= 2);
    expects([&] { return std::ranges::is_sorted(at); });
    const std::vector<double> slopes = parabolaSlopes(xs, ys);
    std::size_t left = 0;
    return mapped(at, [&](double x) {
        while (left + 2 < xs.size() && x > xs[left + 1])
            ++left;
        const double width = xs[left + 1] - xs[left];
        const double rise = ys[left + 1] - ys[left];
        const double t = std::clamp((x - xs[left]) / width, 0.0, 1.0);
        const double bend = (1 - t) * (slopes[left] * width - rise) - t * (slopes[left + 1] * width - rise);
        return ys[left] + t * (rise + (1 - t) * bend);
    });
}

std::vector<double> logGridHz(Band band, int pointsPerOctave)
{
    constexpr double anchorHz = 10;
    std::vector<double> gridHz;
    for (int step = static_cast<int>(std::floor(std::log2(band.lowHz / anchorHz) * pointsPerOctave));;
         ++step) {
        const double frequencyHz = anchorHz * std::exp2(static_cast<double>(step) / pointsPerOctave);
        if (frequencyHz > band.highHz)
            return gridHz;
        if (frequencyHz >= band.lowHz)
            gridHz.push_back(frequencyHz);
    }
}

std::vector<double> evenSteps(double first, double last, std::size_t count)
{
    std::vector<double> steps(count, (first + last) / 2);
    for (std::size_t i = 0; count > 1 && i < count; ++i)
        steps[i] = std::lerp(first, last, static_cast<double>(i) / static_cast<double>(count - 1));
    return steps;
}

double median(std::vector<double> values)
{
    expects(!values.empty());
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return values.size() % 2 == 1 ? *middle : (*middle + *std::max_element(values.begin(), middle)) / 2;
}

double meanDeviation(std::span<const double> values)
{
    expects(!values.empty());
    const double middle = median({values.begin(), values.end()});
    double sum = 0;
    for (const double value : values)
        sum += std::abs(value - middle);
    return sum / static_cast<double>(values.size());
}

} // namespace polewright
