#include "core/measure/sweeps/timing_marks.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/delay.h"

namespace polewright {
namespace {

constexpr double searchSeconds = 0.25;
constexpr double largestDrift = 0.002;

struct HeardMark {
    double playedSeconds = 0; ///< From the start of the pass.
    double heardSeconds = 0;  ///< Of the same feature of each mark's response.
    double errorSeconds = 0;  ///< One standard deviation.
};

struct Hearing {
    std::vector<HeardMark> marks;
    std::vector<double> pattern;
    bool isLikeCable = false;
};

/// Where the pattern fits the samples best, and their correlation coefficient there.
struct Match {
    double frame = 0;
    double correlation = 0;
    double power = 0;
    double quarterPeriodFrames = 0; ///< Of the frequency that the two have most in common.
};

Match bestMatch(std::span<const double> samples, std::span<const double> pattern)
{
    const std::vector<double> likeness = crossCorrelation(samples, pattern);
    const auto best = std::ranges::max_element(likeness);
    const Peak peak = interpolatedPeak(likeness, best - likeness.begin());
    const double power = meanSquare(cutFrames(samples, best - likeness.begin(), pattern.size()));
    return {peak.frame,
            std::min(peak.value / static_cast<double>(pattern.size()) /
                         std::sqrt(power * meanSquare(pattern) + 1e-300),
                     1.0),
            power,
            static_cast<double>(std::find_if(best, likeness.end(), [](double value) { return value <= 0; }) -
                                best)};
}

/// The recording around a time, with each mark in it compressed to a pulse whose spectrum is pink.
std::vector<double> compressed(const Signal& recording, const Signal& mark, std::ptrdiff_t firstFrame,
                               std::size_t frames)
{
    const std::size_t size = fastFftSize(frames + 2 * mark.samples.size());
    std::vector<Complex> bins =
        forwardFft(cutFrames(recording.samples, firstFrame, frames + mark.samples.size()), size);
    const std::vector<Complex> markBins = forwardFft(mark.samples, size);
    for (std::size_t i = 0; i < bins.size(); ++i)
        bins[i] *= std::conj(markBins[i]) * std::sqrt(static_cast<double>(i));
    std::vector<double> pulses = inverseFft(bins);
    pulses.resize(frames);
    return pulses;
}

/// Where the marks' pattern fits best. A loopback cable hears them long before a receiver has passed the
/// sweep.
double patternSeconds(const Signal& recording, const Programme& programme, double arrivalSeconds,
                      double reachSeconds)
{
    const double rateHz = recording.sampleRateHz;
    const std::size_t blockFrames = toFrames(0.05, rateHz);
    std::vector<double> scores(static_cast<std::size_t>(2 * reachSeconds / 0.05) + 1);
    for (const double seconds : programme.markSeconds) {
        const auto pulses = compressed(recording, programme.mark,
                                       std::llround((arrivalSeconds + seconds - reachSeconds) * rateHz),
                                       (scores.size() + 1) * blockFrames);
        for (std::size_t i = 0; i < scores.size(); ++i)
            scores[i] += std::sqrt(peakValue(std::span(pulses).subspan(i * blockFrames, 2 * blockFrames)));
    }
    return arrivalSeconds - reachSeconds +
           static_cast<double>((peakFrame(scores) + 1) * blockFrames) / rateHz;
}

/// The first peak of the envelope that comes within 10 dB of the highest, since a reflection may be stronger.
double directSoundFrame(std::span<const double> pulses, std::size_t searchedFrames)
{
    const std::vector<double> levels = envelope(pulses);
    const std::size_t highest = peakFrame(levels);
    std::size_t frame = highest - std::min(highest, searchedFrames);
    while (levels[frame] < levels[highest] * dbToGain(-10))
        ++frame;
    while (frame < highest && levels[frame + 1] > levels[frame])
        ++frame;
    return interpolatedPeak(mapped(levels, [](double level) { return level * level; }), frame).frame;
}

/// Times each mark against the strongest. All pass through the same loudspeaker and room, which thus cancel.
Hearing hearMarks(const Signal& recording, const Programme& programme, double startSeconds)
{
    const double rateHz = recording.sampleRateHz;
    const Band band = programme.markBand();
    const auto leadFrames = toFrames(std::min(0.002 + 3 / band.highHz, 0.03), rateHz);
    const auto patternFrames = leadFrames + toFrames(std::clamp(20 / band.highHz, 0.02, 0.12), rateHz);
    const auto firstFrameOf = [&](double seconds) {
        return std::llround((startSeconds + seconds - searchSeconds) * rateHz);
    };
    const auto regions = mapped(programme.markSeconds, [&](double seconds) {
        return compressed(recording, programme.mark, firstFrameOf(seconds),
                          toFrames(2 * searchSeconds, rateHz));
    });

    // A bang is stronger than a mark, but less like a pulse.
    const std::vector<double>& model =
        *std::ranges::max_element(regions, {}, [](const std::vector<double>& region) {
            return peakValue(region) * peakValue(region) / (std::sqrt(meanSquare(region)) + 1e-300);
        });
    const double modelPeak = peakValue(model);
    if (modelPeak <= dbToGain(14) * median(mapped(model, [](double sample) { return std::abs(sample); })))
        return {};
    const auto patternFrame =
        static_cast<std::ptrdiff_t>(peakFrame(model)) - static_cast<std::ptrdiff_t>(leadFrames);
    const std::vector<double> pattern = cutFrames(model, patternFrame, patternFrames);
    const double directFrames =
        directSoundFrame(model, toFrames(0.02, rateHz)) - static_cast<double>(patternFrame);

    std::vector<HeardMark> heard;
    int clearCount = 0;
    for (std::size_t i = 0; i < regions.size(); ++i) {
        const Match match = bestMatch(regions[i], pattern);
        if (match.correlation < 0.7 || match.power < meanSquare(pattern) / 100)
            continue;
        // The Cramer-Rao bound, as if the pattern held only a few independent values.
        const double errorSeconds = std::sqrt(1 / (match.correlation * match.correlation) - 1 + 1e-6) *
                                    match.quarterPeriodFrames / rateHz / pi;
        const double frame =
            static_cast<double>(firstFrameOf(programme.markSeconds[i])) + match.frame + directFrames;
        clearCount += match.correlation > 0.9 ? 1 : 0;
        heard.push_back({programme.markSeconds[i], frame / rateHz, errorSeconds});
    }
    // Unless one besides the model is well clear of the noise, a missing mark would prove nothing.
    if (clearCount < 2)
        return {};
    const auto pulse = cutFrames(model, patternFrame, 2 * leadFrames);
    return {heard, pattern,
            meanSquare(pulse) * static_cast<double>(pulse.size()) >
                0.9 * meanSquare(model) * static_cast<double>(model.size())};
}

struct ClockRate {
    double drift;
    double error;
};

ClockRate rateBetween(const HeardMark& first, const HeardMark& second)
{
    const double seconds = second.playedSeconds - first.playedSeconds;
    return {(second.heardSeconds - first.heardSeconds) / seconds - 1,
            std::hypot(first.errorSeconds, second.errorSeconds) / seconds};
}

/// Drift stretches every interval alike; a loss shortens only the one that holds the sweep.
/// @param after The first mark after the sweep, which is not the first of all.
std::optional<double> lostBetween(std::span<const HeardMark> marks, std::size_t after)
{
    constexpr double harmlessSeconds = 80e-6; // Moving air does as much.
    const ClockRate across = rateBetween(marks[after - 1], marks[after]);
    const double seconds = marks[after].playedSeconds - marks[after - 1].playedSeconds;
    std::optional<double> lostSeconds;
    if (std::abs(across.drift) > largestDrift)
        lostSeconds = -across.drift * seconds;
    for (std::size_t i = 1; i < marks.size(); ++i) {
        const ClockRate local = rateBetween(marks[i - 1], marks[i]);
        if (i == after || std::abs(local.drift) > largestDrift)
            continue;
        const double shortSeconds = (local.drift - across.drift) * seconds;
        if (std::abs(shortSeconds) < std::max(harmlessSeconds, 4 * local.error * seconds))
            return std::nullopt;
        lostSeconds = shortSeconds;
    }
    return lostSeconds;
}

MarkReading readingOf(const Signal& recording, const Programme& programme, double startSeconds,
                      bool isSearched)
{
    Hearing hearing = hearMarks(recording, programme, startSeconds);
    // A wide search can take two stretches of the sweep for a pair of marks.
    if (isSearched && hearing.marks.size() < std::min<std::size_t>(3, programme.markSeconds.size()))
        hearing = {};
    const std::vector<HeardMark>& marks = hearing.marks;
    const auto after = static_cast<std::size_t>(
        std::ranges::count_if(marks, [](const HeardMark& mark) { return mark.playedSeconds < 0; }));
    const auto nextPlayed = std::ranges::upper_bound(programme.markSeconds, 0.0);
    const auto sideOf = [&](double seconds, bool isHeard) {
        const bool isRecorded = startSeconds + seconds > 0 &&
                                startSeconds + seconds + programme.mark.durationSeconds() + searchSeconds <
                                    recording.durationSeconds();
        if (isHeard)
            return MarkReading::Side::Heard;
        return isRecorded ? MarkReading::Side::Missing : MarkReading::Side::NotRecorded;
    };
    MarkReading reading{.before = sideOf(nextPlayed[-1], after > 0),
                        .after = sideOf(*nextPlayed, after < marks.size()),
                        .isAnyHeard = !marks.empty()};
    if (marks.empty())
        return reading;

    const std::size_t second = std::clamp<std::size_t>(after, 1, marks.size() - 1);
    const HeardMark& nearest = marks[after > 0 ? after - 1 : 0];
    reading.pattern = hearing.pattern;
    reading.isLikeCable = hearing.isLikeCable;
    reading.referenceSeconds = nearest.heardSeconds - nearest.playedSeconds;
    if (reading.bracketsSweep())
        reading.lostSeconds = lostBetween(marks, after);
    const ClockRate rate = rateBetween(marks[second - 1], marks[second]);
    if (!reading.lostSeconds && std::abs(rate.drift) <= largestDrift)
        reading.drift = std::abs(rate.drift) > std::max(rate.error, 0.05e-6) ? rate.drift : 0;
    return reading;
}

} // namespace

std::vector<MarkReading> readMarks(const Signal& recording, const Programme& programme,
                                   std::span<const double> arrivalsSeconds, double reachSeconds)
{
    expects(!programme.markSeconds.empty() && programme.mark.sampleRateHz == recording.sampleRateHz);
    return mapped(arrivalsSeconds, [&](double seconds) {
        return readingOf(recording, programme,
                         reachSeconds > 0 ? patternSeconds(recording, programme, seconds, reachSeconds)
                                          : seconds,
                         reachSeconds > 0);
    });
}

bool explainsMarks(const ImpulseResponse& response, const Programme& programme, const MarkReading& reading)
{
    const std::size_t frames = toFrames(0.4, response.sampleRateHz);
    const Signal predicted{convolve(cutFrames(response.samples, 0, frames), programme.mark.samples),
                           response.sampleRateHz};
    const std::ptrdiff_t leadFrames = std::ssize(reading.pattern);
    return reading.pattern.empty() ||
           bestMatch(compressed(predicted, programme.mark, -leadFrames, frames), reading.pattern)
                   .correlation > 0.65;
}

} // namespace polewright
