#include "core/measure/quality/recording_faults.h"

#include "core/base/message.h"

namespace polewright {

void requireNotSilent(std::span<const double> samples)
{
    if (peakValue(samples) == 0)
        throw Error(
            "The input is silent: only zeros came in. Most likely the microphone permission is missing, so "
            "allow it in the system's privacy settings. Also check the channel, and that it is not muted.");
}

bool isClipped(std::span<const double> samples)
{
    constexpr int tolerated = 8;
    const double peak = peakValue(samples);
    if (std::abs(peak - 1) < 1e-4 &&
        std::ranges::count_if(samples, [](double sample) { return std::abs(sample) > 1 - 1e-4; }) > tolerated)
        return true;
    if (peak < dbToGain(-50)) // So few steps of a 16-bit converter are flat by themselves.
        return false;
    // A sine may dwell at its peak too, but then it does not come up to it steeply.
    int flatTops = 0;
    for (std::size_t i = 3; i + 2 < samples.size(); ++i) {
        const auto isAtPeak = [&](std::size_t frame) {
            return std::abs(samples[frame]) > peak * (1 - 1e-4) && samples[frame] * samples[i] > 0;
        };
        if (isAtPeak(i) && isAtPeak(i + 1) && isAtPeak(i + 2) && !isAtPeak(i - 1) &&
            std::abs(samples[i - 3]) < 0.99 * peak)
            ++flatTops;
    }
    return flatTops > tolerated;
}

std::optional<double> findJumpSeconds(const Signal& recording, const SweepTrack& track, double startSeconds)
{
    // A room smears every sound, so a spike of a few samples in what is left without the sweep's own
    // frequency was made after the microphone.
    const double rateHz = recording.sampleRateHz;
    const auto blockFrames = static_cast<std::ptrdiff_t>(toFrames(0.01, rateHz));
    const auto end = std::min<std::ptrdiff_t>(
        std::llround((startSeconds + track.endSeconds() - 0.1) * rateHz), std::ssize(recording.samples));
    const auto start = std::max<std::ptrdiff_t>(
        std::llround((startSeconds + track.startSeconds() + 0.1) * rateHz), blockFrames);
    const double loudest = peakValue(recording.samples);
    for (std::ptrdiff_t first = start; first + 2 * blockFrames < end; first += blockFrames) {
        const double seconds = static_cast<double>(first) / rateHz;
        const double twiceCos = 2 * std::cos(toAngleRad(track.frequencyHzAt(seconds - startSeconds), rateHz));
        std::vector<double> rest = cutFrames(recording.samples, first - blockFrames, 3 * blockFrames);
        const double leastSpike = std::max(peakValue(rest) / 10, loudest / 100);
        for (int notch = 0; notch < 2; ++notch) {
            for (std::size_t i = 0; i + 2 < rest.size(); ++i)
                rest[i] += rest[i + 2] - twiceCos * rest[i + 1];
            rest.resize(rest.size() - 2);
        }
        const double spike = peakValue(std::span(rest).subspan(blockFrames, blockFrames));
        const auto others =
            std::ranges::count_if(rest, [spike](double sample) { return std::abs(sample) > spike / 12; });
        if (spike > leastSpike && others <= 24)
            return seconds;
    }
    return std::nullopt;
}

} // namespace polewright
