#include "core/measure/sweeps/adjoining_markers.h"

#include "core/base/expects.h"
#include "core/measure/quality/sweep_track.h"
#include "core/signal/time/delay.h"

#include <algorithm>

namespace polewright {
namespace {

/// How much later the samples hold the pattern than at their start, if they are alike enough there.
std::optional<double> frameOfLikeness(std::span<const double> samples, std::span<const double> pattern,
                                      double least)
{
    const std::vector<double> likeness = crossCorrelation(samples, pattern);
    const std::size_t best = peakFrame(likeness);
    const std::vector<double> there = cutFrames(samples, static_cast<std::ptrdiff_t>(best), pattern.size());
    if (likeness[best] <=
        least * std::sqrt(meanSquare(there) * meanSquare(pattern)) * static_cast<double>(pattern.size()))
        return std::nullopt;
    return interpolatedPeak(likeness, best).frame;
}

} // namespace

std::optional<double> driftByAdjoiningMarkers(const Signal& recording, const Signal& sweep,
                                              double startSeconds)
{
    expects(recording.sampleRateHz == sweep.sampleRateHz);
    constexpr double mostDrift = 1e-3;
    const auto framesOf = [&](double seconds) {
        return static_cast<std::ptrdiff_t>(std::llround(seconds * sweep.sampleRateHz));
    };
    const SweepTrack track(sweep);
    std::span marker = std::span(sweep.samples).first(framesOf(track.startSeconds()));
    const auto isSilent = [least = peakValue(sweep.samples) / 100](double sample) {
        return std::abs(sample) < least;
    };
    const std::ptrdiff_t first = std::ranges::find_if_not(marker, isSilent) - marker.begin();
    marker = marker.subspan(first);
    marker = marker.first(marker.rend() - std::find_if_not(marker.rbegin(), marker.rend(), isSilent));
    const std::ptrdiff_t end = std::min(framesOf(track.endSeconds()), std::ssize(sweep.samples) - 1);
    const auto again = std::ssize(marker) > framesOf(0.005)
                           ? frameOfLikeness(std::span(sweep.samples).subspan(end), marker, 0.9)
                           : std::nullopt;
    if (!again)
        return std::nullopt;
    // Both markers come through the same room, so what each brings is the same but for the drift.
    const std::ptrdiff_t apartFrames = end + std::llround(*again) - first;
    const auto slackFrames = static_cast<std::ptrdiff_t>(mostDrift * static_cast<double>(apartFrames)) + 16;
    const auto heardAt = [&](std::ptrdiff_t frame, std::ptrdiff_t marginFrames) {
        const std::ptrdiff_t frames = framesOf(0.04) + 2 * marginFrames;
        const std::ptrdiff_t from = framesOf(startSeconds - 0.02) + frame - marginFrames;
        return cutFrames(crossCorrelation(cutFrames(recording.samples, from, frames + marker.size()), marker),
                         0, frames);
    };
    const auto frame = frameOfLikeness(heardAt(first + apartFrames, slackFrames), heardAt(first, 0), 0.8);
    if (!frame)
        return std::nullopt;
    return (*frame - static_cast<double>(slackFrames)) / static_cast<double>(apartFrames);
}

} // namespace polewright
