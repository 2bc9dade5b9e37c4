#pragma once

#include <cstddef>
#include <vector>

namespace polewright {

/// A response that wraps around, so that what comes before time zero, such as the harmonics, has negative
/// lags.
struct CircularResponse {
    std::vector<double> samples;
    double sampleRateHz = 0;

    [[nodiscard]] std::vector<double> cut(std::ptrdiff_t firstLag, std::size_t frames) const;
    /// The lag of the largest magnitude among so many frames.
    [[nodiscard]] std::ptrdiff_t peakLag(std::ptrdiff_t firstLag, std::size_t frames) const;
    /// Where the sound of that peak arrives; see onsetFrame.
    [[nodiscard]] std::ptrdiff_t onsetLag(std::ptrdiff_t ofPeakLag) const;
};

} // namespace polewright
