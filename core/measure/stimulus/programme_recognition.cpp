#include "core/base/message.h"
#include "core/measure/stimulus/programme.h"
#include "core/signal/time/delay.h"

#include <set>

namespace polewright {
namespace {

/// A stretch of one channel with silence on both sides.
struct Burst {
    int channel = 0;
    std::ptrdiff_t firstFrame = 0; ///< May be negative.
    std::vector<double> samples;

    [[nodiscard]] double energy() const { return meanSquare(samples) * static_cast<double>(samples.size()); }
};

std::vector<Burst> burstsOf(const Tracks& tracks)
{
    double peak = 0;
    for (const auto& entry : tracks)
        peak = std::max(peak, peakValue(entry.second.samples));
    std::vector<Burst> bursts;
    for (const auto& [channel, track] : tracks) {
        const auto gapFrames = static_cast<std::ptrdiff_t>(toFrames(0.25, track.sampleRateHz));
        const auto marginFrames = gapFrames / 5; // For the ends of fades.
        std::ptrdiff_t first = -1;
        std::ptrdiff_t last = 0;
        for (std::ptrdiff_t i = 0; i <= std::ssize(track.samples) + gapFrames; ++i) {
            if (i < std::ssize(track.samples) && std::abs(track.samples[i]) > peak / 1000) {
                first = first < 0 ? i : first;
                last = i;
            } else if (first >= 0 && i - last >= gapFrames) {
                bursts.push_back(
                    {channel, first - marginFrames,
                     cutFrames(track.samples, first - marginFrames, last - first + 2 * marginFrames)});
                first = -1;
            }
        }
    }
    std::ranges::stable_sort(bursts, {}, &Burst::firstFrame);
    return bursts;
}

/// Where the model starts, if the burst is a copy of it. Dither moves a burst's edges, so they do not decide.
std::optional<std::ptrdiff_t> frameOfCopy(const Burst& burst, const Burst& model)
{
    const auto slackFrames = std::ssize(model.samples) / 4;
    if (std::abs(std::ssize(burst.samples) - std::ssize(model.samples)) > slackFrames)
        return std::nullopt;
    if (burst.samples == model.samples)
        return burst.firstFrame;
    const auto likeness = crossCorrelation(
        cutFrames(burst.samples, -slackFrames, burst.samples.size() + slackFrames), model.samples);
    const std::size_t best = peakFrame(likeness);
    if (std::abs(likeness[best]) < 0.9 * std::sqrt(burst.energy() * model.energy()))
        return std::nullopt;
    return burst.firstFrame - slackFrames + static_cast<std::ptrdiff_t>(best);
}

struct Copy {
    int channel;
    double seconds;
};

/// A sound that plays on several channels at once counts once.
std::vector<Copy> copiesOf(const Burst& model, std::span<const Burst> bursts, double sampleRateHz)
{
    std::vector<Copy> copies;
    for (const Burst& burst : bursts) {
        const std::optional<std::ptrdiff_t> frame = frameOfCopy(burst, model);
        const double seconds = static_cast<double>(frame.value_or(0)) / sampleRateHz;
        if (frame && (copies.empty() || seconds > copies.back().seconds + 0.1))
            copies.push_back({burst.channel, seconds});
    }
    return copies;
}

/// Takes the copies as timing marks if every pass has the same ones, before its sweep and after it.
bool adoptMarks(Programme& programme, std::span<const Copy> marks)
{
    const std::size_t each = marks.size() / programme.passes.size();
    if (each < 2 || marks.size() % programme.passes.size() != 0)
        return false;
    std::vector<double> markSeconds;
    std::set<int> channels;
    bool isApart = false;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const Programme::Pass& pass = programme.passes[i / each];
        if (i < each)
            markSeconds.push_back(marks[i].seconds - pass.startSeconds);
        if (std::abs(marks[i].seconds - pass.startSeconds - markSeconds[i % each]) > 1e-7)
            return false;
        channels.insert(marks[i].channel);
        isApart = isApart || marks[i].channel != pass.channel;
    }
    if (markSeconds.front() > 0 || markSeconds.back() < programme.sweep.durationSeconds())
        return false;
    programme.markSeconds = markSeconds;
    programme.hasReference = isApart && channels.size() == 1;
    return true;
}

/// Takes the sound just ahead of the first marks as the probe, if it is as long as ours and every pass has
/// it.
void adoptProbe(Programme& programme, std::span<const Burst> bursts)
{
    const double rateHz = programme.sweep.sampleRateHz;
    const Programme::Pass& first = programme.passes.front();
    for (const Burst& burst : bursts) {
        const Signal sound{burst.samples, rateHz};
        const double seconds = static_cast<double>(burst.firstFrame) / rateHz - first.startSeconds;
        const double aheadSeconds = programme.markSeconds.front() - seconds - sound.durationSeconds();
        if (burst.channel == first.channel && aheadSeconds > 0.35 && aheadSeconds < 0.6 &&
            std::abs(sound.durationSeconds() - 0.1 - probeLengthSeconds) < 0.1 &&
            copiesOf(burst, bursts, rateHz).size() >= programme.passes.size()) {
            programme.probe = sound;
            programme.probeSeconds = seconds;
        }
    }
}

} // namespace

Programme recognizeProgramme(const Tracks& tracks)
{
    const double rateHz = tracks.begin()->second.sampleRateHz;
    const std::vector<Burst> bursts = burstsOf(tracks);
    if (bursts.empty())
        throw Error("The sweep is silent. Give the file that was played.");
    const Burst& sweep = *std::ranges::max_element(bursts, {}, &Burst::energy);
    Programme programme{{sweep.samples, rateHz}};
    for (const Copy copy : copiesOf(sweep, bursts, rateHz))
        programme.passes.push_back({copy.channel, copy.seconds});

    // Marks close a programme, so the last short sound stands for them.
    const auto mark = std::find_if(bursts.rbegin(), bursts.rend(), [&](const Burst& burst) {
        return burst.samples.size() < sweep.samples.size() / 2 &&
               burst.samples.size() > toFrames(0.15, rateHz);
    });
    if (mark != bursts.rend() && adoptMarks(programme, copiesOf(*mark, bursts, rateHz))) {
        programme.mark = {mark->samples, rateHz};
        adoptProbe(programme, bursts);
    }
    return programme;
}

} // namespace polewright
