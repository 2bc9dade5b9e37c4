#pragma once

#include <cstddef>
#include <cstdint>

/// Past these, input is refused before anything large is allocated.
namespace polewright::limits {

inline constexpr double lowestRateHz = 8'000;
inline constexpr double highestRateHz = 768'000;
inline constexpr int channels = 1024;
inline constexpr std::size_t frames = std::size_t{1} << 26;
inline constexpr std::size_t textBytes = std::size_t{256} << 20;
inline constexpr std::uint64_t projectBytes = std::uint64_t{4} << 30;
inline constexpr std::size_t rewFileBytes = std::size_t{768} << 20;
inline constexpr int jsonDepth = 64;
inline constexpr int sections = 512;
inline constexpr std::size_t filterOrder = 8000;
inline constexpr double playedGainDb = 60;
inline constexpr double playedDelayMs = 10'000;
/// Samples beyond these are no sound, and near the ends of a float's range.
inline constexpr double largestSample = 1e30;
inline constexpr double faintestPeak = 1e-30;

constexpr bool isSampleRate(double rateHz)
{
    return rateHz >= lowestRateHz && rateHz <= highestRateHz;
}

} // namespace polewright::limits
