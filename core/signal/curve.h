#pragma once

#include "core/signal/units.h"

#include <span>
#include <vector>

// Values over an ascending axis. Every interpolation holds the end values outside the axis.
namespace polewright {

double interpolateLinear(std::span<const double> xs, std::span<const double> ys, double x);

/// The same at many points, in one pass. @pre at ascends.
std::vector<double> interpolateAscending(std::span<const double> xs, std::span<const double> ys,
                                         std::span<const double> at);

/// Straight lines on a logarithmic frequency axis. @pre every frequency in the axis is positive.
double interpolateLog(std::span<const double> frequenciesHz, std::span<const double> ys, double frequencyHz);
std::vector<double> interpolateLog(std::span<const double> frequenciesHz, std::span<const double> ys,
                                   std::span<const double> atHz);

/// Hermite cubics whose slopes are those of the parabola through each point and its neighbours.
/// @pre xs has two points or more, and at ascends.
std::vector<double> interpolateCubic(std::span<const double> xs, std::span<const double> ys,
                                     std::span<const double> at);

/// The frequencies 10 Hz * 2^(k / pointsPerOctave) that lie in the band, so that grids share their points.
std::vector<double> logGridHz(Band band, int pointsPerOctave);

/// Evenly spaced from first to last; the middle, if one is asked for.
std::vector<double> evenSteps(double first, double last, std::size_t count);

/// @pre values is not empty.
double median(std::vector<double> values);

/// The mean absolute deviation from the median. @pre values is not empty.
double meanDeviation(std::span<const double> values);

/// The function applied to each value.
template <class Values, class Function>
auto mapped(const Values& values, Function function)
{
    std::vector<std::decay_t<decltype(function(*std::begin(values)))>> results;
    results.reserve(std::size(values));
    for (const auto& value : values)
        results.push_back(function(value));
    return results;
}

} // namespace polewright
