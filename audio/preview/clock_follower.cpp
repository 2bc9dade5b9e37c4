#include "audio/preview/clock_follower.h"

#include "core/signal/units.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace polewright {
namespace {

/// A sinc under a four-term Blackman-Harris window. @param offset In frames from its centre.
double interpolationWeight(double offset, double width)
{
    const double turn = 2 * pi * offset / width;
    const double window =
        0.35875 + 0.48829 * std::cos(turn) + 0.14128 * std::cos(2 * turn) + 0.01168 * std::cos(3 * turn);
    return offset == 0 ? 1 : window * std::sin(pi * offset) / (pi * offset);
}

} // namespace

ClockFollower::ClockFollower(std::size_t channels, double sampleRateHz, std::size_t reserveFrames)
    : m_sampleRateHz(sampleRateHz),
      m_reserveFrames(reserveFrames),
      m_kernels(phases + 1),
      m_popped(channels * mostFetched),
      m_history(channels)
{
    constexpr double centre = taps / 2.0 - 1;
    for (std::size_t phase = 0; phase <= phases; ++phase) {
        for (std::size_t k = 0; k < taps; ++k)
            m_kernels[phase][k] = interpolationWeight(
                static_cast<double>(k) - centre - static_cast<double>(phase) / phases, taps);
    }
}

bool ClockFollower::steer(SampleRing& ring, std::size_t frames) noexcept
{
    // The fill jumps by a block whenever one clock overtakes the other. Spread over so long, that bends the
    // pitch by about a cent.
    constexpr double followSeconds = 30;
    constexpr double smoothingSeconds = 3;
    constexpr double largestDrift = 0.002;
    const std::size_t fill = ring.size() / m_history.size();
    const std::size_t wanted = m_reserveFrames + frames;
    const bool hasBroken =
        !m_isGathering && (static_cast<double>(fill) < m_ratio * static_cast<double>(frames) + 1 ||
                           fill > wanted + 3 * m_reserveFrames);
    m_isGathering = m_isGathering || hasBroken;
    if (m_isGathering && fill >= wanted) {
        skip(ring, fill - wanted);
        m_isGathering = false;
    } else if (!m_isGathering) {
        const double share = std::min(static_cast<double>(frames) / (smoothingSeconds * m_sampleRateHz), 1.0);
        double excessSeconds = (static_cast<double>(fill) - static_cast<double>(wanted)) / m_sampleRateHz;
        for (double& smoothed : m_excessSeconds)
            excessSeconds = smoothed = std::lerp(smoothed, excessSeconds + 1e-30, share);
        m_ratio = 1 + std::clamp(excessSeconds / followSeconds, -largestDrift, largestDrift);
    }
    return hasBroken;
}

void ClockFollower::skip(SampleRing& ring, std::size_t frames) noexcept
{
    for (std::size_t left = frames * m_history.size(); left > 0;)
        left -= ring.pop(std::span(m_popped).first(std::min(left, m_popped.size())));
}

void ClockFollower::read(SampleRing& ring, SystemEngine::Block& block, std::size_t frames) noexcept
{
    const std::size_t channels = m_history.size();
    const double end = m_fraction + m_ratio * static_cast<double>(frames);
    const auto fetched = static_cast<std::size_t>(end);
    std::ranges::fill(m_popped, 0.0F);
    if (!m_isGathering)
        ring.pop(std::span(m_popped).first(fetched * channels));
    for (std::size_t i = 0; i < fetched * channels; ++i)
        m_history[i % channels][taps + i / channels] = m_popped[i];
    for (std::size_t n = 0; n < frames; ++n) {
        const double position = (m_fraction + m_ratio * static_cast<double>(n)) * phases;
        const auto step = static_cast<std::size_t>(position);
        const double share = position - static_cast<double>(step);
        const Kernel& before = m_kernels[step % phases];
        const Kernel& after = m_kernels[step % phases + 1];
        Kernel kernel;
        for (std::size_t k = 0; k < taps; ++k)
            kernel[k] = before[k] + share * (after[k] - before[k]);
        for (std::size_t channel = 0; channel < channels; ++channel)
            block[channel][n] =
                std::transform_reduce(kernel.begin(), kernel.end(), &m_history[channel][step / phases], 0.0);
    }
    for (auto& history : m_history)
        std::shift_left(history.begin(), history.end(), static_cast<std::ptrdiff_t>(fetched));
    m_fraction = end - static_cast<double>(fetched);
}

} // namespace polewright
