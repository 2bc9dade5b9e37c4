#include "core/workbench/live/drift_follower.h"

#include "core/signal/numerics/fft.h"
#include "core/signal/time/circular_response.h"
#include "core/signal/time/delay.h"

#include <utility>

namespace polewright {

DriftFollower::DriftFollower(double inputRateHz, double playingRateHz, std::size_t frameFrames)
    : m_inputRateHz(inputRateHz),
      m_playingRateHz(playingRateHz),
      m_frameFrames(static_cast<std::ptrdiff_t>(frameFrames)),
      m_resampler(Resampler::steerable(inputRateHz, playingRateHz))
{
}

std::optional<double> DriftFollower::slideFrames(std::span<const Complex> crossSpectrum) const
{
    constexpr std::ptrdiff_t reachFrames = 256;
    std::vector<Complex> bins(crossSpectrum.size());
    // Half whitened: the treble tells the time best, but where it holds only noise it must not count fully.
    for (std::size_t i = 1; i < bins.size(); ++i) {
        const Complex product = crossSpectrum[i] * std::conj(m_anchor[i]);
        bins[i] = product / std::pow(std::norm(product) + 1e-200, 0.3);
    }
    const CircularResponse likeness{inverseFft(bins), m_playingRateHz};
    const std::vector<double> near = likeness.cut(-reachFrames, 2 * reachFrames);
    const Peak peak = interpolatedPeak(near, std::ranges::max_element(near) - near.begin());
    if (!(peak.value > 8 * std::sqrt(meanSquare(likeness.samples))))
        return std::nullopt;
    return peak.frame - reachFrames;
}

void DriftFollower::steerBy(double drift)
{
    m_drift = std::clamp(m_drift + drift, -0.002, 0.002);
    m_resampler.steer(m_inputRateHz * (1 + m_drift), m_playingRateHz);
}

bool DriftFollower::follow(std::span<const Complex> crossSpectrum, std::ptrdiff_t endFrame,
                           std::ptrdiff_t knownFrames)
{
    if (m_anchor.empty()) {
        m_anchor.assign(crossSpectrum.begin(), crossSpectrum.end());
        m_lastFrame = endFrame;
        m_lastSlideFrames = 0;
        return false;
    }
    // Frames that overlap share their noise, which never slides.
    const std::ptrdiff_t waitFrames =
        m_triesLeft > 0 ? m_frameFrames : 3 * m_frameFrames / 2 + knownFrames - endFrame;
    if (endFrame - m_lastFrame < waitFrames)
        return false;
    const auto frames = static_cast<double>(endFrame - std::exchange(m_lastFrame, endFrame));
    const std::optional<double> slide = slideFrames(crossSpectrum);
    // A leap is no drift: the microphone has moved, or a delay was changed.
    if (!slide || (m_triesLeft == 0 && std::abs(*slide - m_lastSlideFrames) > 2)) {
        forgetPlace();
        return false;
    }
    if (m_triesLeft == 0) {
        steerBy((0.6 * (*slide - m_lastSlideFrames) + 0.15 * *slide) / frames);
        m_lastSlideFrames = *slide;
        return false;
    }
    steerBy(*slide / frames);
    forgetPlace();
    const bool wasSmeared = std::abs(*slide / frames) > 1.5e-6;
    m_triesLeft = wasSmeared ? m_triesLeft - 1 : 0;
    return wasSmeared;
}

} // namespace polewright
