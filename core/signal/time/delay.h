#pragma once

#include <span>
#include <vector>

namespace polewright {

// Finding and making delays that are no whole number of samples.

struct Peak {
    double frame = 0;
    double value = 0;
};

/// The maximum of the band-limited curve through the samples, within a frame of the given one.
Peak interpolatedPeak(std::span<const double> samples, std::size_t frame);

/// Where that curve has its largest magnitude, of either sign. @pre samples is not empty.
double interpolatedPeakFrame(std::span<const double> samples);

/// Element n is the sum of pattern[i] * samples[n + i]. @pre neither is empty.
std::vector<double> crossCorrelation(std::span<const double> samples, std::span<const double> pattern);

/// The magnitude of the analytic signal, which does not depend on polarity or on a constant phase shift.
std::vector<double> envelope(std::span<const double> samples);

/// The samples later by so many frames, or earlier if that is negative. What passes either end is lost.
std::vector<double> shifted(std::span<const double> samples, double frames);

} // namespace polewright
