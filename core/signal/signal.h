#pragma once

#include "core/signal/units.h"

#include <span>
#include <vector>

namespace polewright {

/// One channel of sound. Full scale is 1.
struct Signal {
    std::vector<double> samples;
    double sampleRateHz = 0;

    [[nodiscard]] double durationSeconds() const
    {
        return static_cast<double>(samples.size()) / sampleRateHz;
    }

    bool operator==(const Signal&) const = default;
};

using ImpulseResponse = Signal;

/// @throws UsageError naming the limit.
void requireSampleRate(double sampleRateHz);

/// Index of the sample with the largest magnitude. @pre samples is not empty.
std::size_t peakFrame(std::span<const double> samples);

/// The largest magnitude, or 0 where there are no samples.
double peakValue(std::span<const double> samples);

inline constexpr double onsetSearchSeconds = 0.1;

/// Where the sound arrives: the first sample within 20 dB of the peak, as in ISO 3382-1. Only the 100 ms
/// before the peak are searched, since harmonics and noise may lie further ahead. @pre response is not empty.
std::size_t onsetFrame(const ImpulseResponse& response);
double onsetSecondsOf(const ImpulseResponse& response);

/// 0 where there are no samples.
double meanSquare(std::span<const double> samples);

/// So many frames from the first on, with zeros for what lies outside the samples.
std::vector<double> cutFrames(std::span<const double> samples, std::ptrdiff_t firstFrame, std::size_t frames);

} // namespace polewright
