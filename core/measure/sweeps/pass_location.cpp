#include "core/measure/sweeps/pass_location.h"

#include "core/base/limits.h"
#include "core/measure/quality/recording_faults.h"
#include "core/measure/sweeps/adjoining_markers.h"
#include "core/measure/sweeps/arrivals.h"
#include "core/signal/curve.h"
#include "core/signal/time/delay.h"
#include "core/signal/time/resampler.h"

namespace polewright {
namespace {

void requireUsableRecording(const Signal& recording, const Signal& sweep)
{
    requireNotSilent(recording.samples);
    const SweepTrack track(sweep);
    const double lengthSeconds = track.endSeconds() - track.startSeconds();
    if (recording.durationSeconds() < 0.98 * lengthSeconds)
        throw Error("The recording lasts %1 s, less than the sweep's %2 s. Record all of the sweep and a "
                    "second more.",
                    std::round(100 * recording.durationSeconds()) / 100,
                    std::round(100 * lengthSeconds) / 100);
    if (recording.durationSeconds() * sweep.sampleRateHz > static_cast<double>(limits::frames))
        throw Error("At the sweep's rate the recording has more than the limit of %1 frames. Trim it.",
                    limits::frames);
}

/// The first run of arrivals that are spaced like the passes. A player may have started late, or may loop.
std::vector<Arrival> wholePlaying(std::span<const Arrival> arrivals, std::span<const Programme::Pass> played)
{
    std::vector<Arrival> found;
    for (const Arrival& first : arrivals) {
        std::vector<Arrival> run{first};
        for (const Arrival& next : arrivals) {
            const std::size_t i = run.size();
            if (i < played.size() && std::abs(next.seconds - run.back().seconds -
                                              (played[i].startSeconds - played[i - 1].startSeconds)) < 1.2)
                run.push_back(next);
        }
        if (run.size() < played.size())
            continue;
        if (found.empty())
            found = run;
        else if (first.seconds <= found.back().seconds)
            throw Error("The file seems to play in a loop, so its first loudspeaker cannot be told. Record "
                        "it once, from the start.");
    }
    if (found.empty())
        throw Error("The file's %1 sweeps were not heard one after another. Check that each loudspeaker "
                    "plays, and record the whole file.",
                    played.size());
    return found;
}

/// Says which pass each arrival is.
std::vector<LocatedPass> assign(std::vector<Arrival> arrivals, const Programme& programme, Playings playings)
{
    const auto& played = programme.passes;
    std::vector<LocatedPass> passes;
    if (played.size() == 1 && playings != Playings::OnlyOne) {
        const bool isOne = playings == Playings::Repeats || arrivals.size() == 1;
        for (const Arrival& arrival : arrivals)
            passes.push_back({isOne ? 0 : passes.size(),
                              isOne ? played[0].channel : 0,
                              played[0].startSeconds,
                              true,
                              {arrival.seconds}});
        return passes;
    }
    if (played.front().channel != played.back().channel)
        arrivals = wholePlaying(arrivals, played);
    while (arrivals.size() > played.size())
        arrivals.erase(std::ranges::min_element(arrivals, {}, &Arrival::strength));
    std::size_t loudspeaker = 0;
    for (std::size_t i = 0; i < played.size(); ++i) {
        loudspeaker += i > 0 && played[i].channel != played[i - 1].channel ? 1 : 0;
        passes.push_back({loudspeaker,
                          played[i].channel,
                          played[i].startSeconds,
                          i < arrivals.size(),
                          {i < arrivals.size() ? arrivals[i].seconds : 0}});
    }
    return passes;
}

void readMarksInto(std::span<LocatedPass> passes, const Signal& listener, const Programme& programme,
                   bool isReference)
{
    if (programme.markSeconds.empty())
        return;
    const auto startsSeconds =
        mapped(passes, [](const LocatedPass& pass) { return pass.location.startSeconds; });
    const std::vector<MarkReading> readings =
        readMarks(listener, programme, startsSeconds, isReference ? 1.5 : 0);
    for (std::size_t i = 0; i < passes.size(); ++i)
        passes[i].location.marks = readings[i];
}

std::optional<double> commonDrift(std::span<const LocatedPass> passes)
{
    std::vector<double> drifts;
    for (const LocatedPass& pass : passes) {
        if (const std::optional<double> drift = pass.location.marks.drift)
            drifts.push_back(*drift);
    }
    return drifts.empty() ? std::nullopt : std::optional(median(drifts));
}

/// Another program's sweep has no marks, but its own arrival on the cable serves as well.
std::optional<double> arrivalOnCable(const Signal& loopback, const Programme& programme, double nearSeconds)
{
    for (const Arrival& arrival : findArrivals(loopback, programme.sweep, leastSpacingSeconds(programme))) {
        if (std::abs(arrival.seconds - nearSeconds) > leastSpacingSeconds(programme) / 2)
            continue;
        const auto reachFrames = static_cast<std::ptrdiff_t>(toFrames(0.1, loopback.sampleRateHz));
        const std::ptrdiff_t firstLag = std::llround(arrival.seconds * loopback.sampleRateHz) - reachFrames;
        const auto levels = envelope(deconvolve(loopback, programme.sweep).cut(firstLag, 2 * reachFrames));
        return (static_cast<double>(firstLag) + interpolatedPeakFrame(levels)) / loopback.sampleRateHz;
    }
    return std::nullopt;
}

/// Keeps the marks and the neighbouring sweeps out of each pass's stretch.
void boundStretches(std::span<LocatedPass> passes, const Programme& programme, bool hasLoopback)
{
    constexpr double longestTailSeconds = 20;
    const double sweepSeconds = programme.sweep.durationSeconds();
    const auto nextMark = std::ranges::upper_bound(programme.markSeconds, 0.0);
    for (std::size_t i = 0; i < passes.size(); ++i) {
        PassLocation& at = passes[i].location;
        at.fromSeconds = at.startSeconds - 2;
        at.toSeconds = at.startSeconds + sweepSeconds + longestTailSeconds;
        if (nextMark != programme.markSeconds.end()) {
            const double marksSeconds =
                hasLoopback ? at.startSeconds : at.marks.referenceSeconds.value_or(at.startSeconds);
            at.fromSeconds = at.startSeconds + (nextMark[-1] + programme.mark.durationSeconds()) / 2;
            at.toSeconds = std::max(std::min(marksSeconds, at.startSeconds) + *nextMark - 0.1,
                                    at.startSeconds + sweepSeconds);
        }
        if (i > 0)
            at.fromSeconds =
                std::max(at.fromSeconds,
                         std::min((passes[i - 1].location.startSeconds + sweepSeconds + at.startSeconds) / 2,
                                  at.startSeconds));
        if (i + 1 < passes.size())
            at.toSeconds = std::min(at.toSeconds, passes[i + 1].location.startSeconds);
        at.fromSeconds = std::max(at.fromSeconds, 0.0);
    }
}

} // namespace

double leastSpacingSeconds(const Programme& programme)
{
    return 0.9 *
           (programme.passEndSeconds() - (programme.markSeconds.empty() ? 0 : programme.markSeconds.front()));
}

LocatedPasses locatePasses(const Recording& recording, const Programme& programme, Playings playings)
{
    requireUsableRecording(recording.microphone, programme.sweep);
    const double rateHz = programme.sweep.sampleRateHz;
    LocatedPasses located{resampled(recording.microphone, rateHz)};
    const std::vector<Arrival> arrivals =
        findArrivals(located.recording, programme.sweep, leastSpacingSeconds(programme));
    if (arrivals.empty())
        throw Error("The sweep cannot be found in the recording: it holds another sweep, or only noise. "
                    "Check that this sweep was played, and that the microphone heard it.");
    located.passes = assign(arrivals, programme, playings);
    const std::span heard =
        std::span(located.passes).first(std::ranges::count(located.passes, true, &LocatedPass::isHeard));

    const bool isReferred = recording.loopback || programme.hasReference;
    Signal cable;
    const auto listen = [&](double drift) {
        if (recording.loopback)
            cable = resampled(*recording.loopback, rateHz, drift);
        readMarksInto(heard, recording.loopback ? cable : located.recording, programme, isReferred);
    };
    listen(0);
    located.drift =
        programme.markSeconds.empty()
            ? driftByAdjoiningMarkers(located.recording, programme.sweep, heard.front().location.startSeconds)
            : commonDrift(heard);
    if (const double drift = located.drift.value_or(0); drift != 0) {
        located.recording = resampled(recording.microphone, rateHz, drift);
        for (LocatedPass& pass : heard)
            pass.location.startSeconds /= 1 + drift;
        listen(drift);
    }

    boundStretches(heard, programme, recording.loopback.has_value());
    for (LocatedPass& pass : heard) {
        pass.location.hasOwnMarks = !isReferred && !programme.markSeconds.empty();
        if (recording.loopback && programme.markSeconds.empty())
            pass.referenceSeconds = arrivalOnCable(cable, programme, pass.location.startSeconds);
        else if (isReferred)
            pass.referenceSeconds = pass.location.marks.referenceSeconds;
    }
    return located;
}

} // namespace polewright
