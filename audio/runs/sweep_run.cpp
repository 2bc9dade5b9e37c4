#include "audio/runs/sweep_run.h"

#include "audio/take/connection.h"
#include "audio/take/take_label.h"
#include "core/base/parallel_for.h"
#include "core/measure/quality/recording_faults.h"
#include "core/measure/sweeps/arrivals.h"
#include "core/measure/sweeps/pass_location.h"
#include "core/signal/curve.h"
#include "core/signal/time/resampler.h"

namespace polewright {
namespace {

constexpr double longestLatencySeconds = 2;

std::vector<SweepResult> finishTake(std::vector<Signal> channels, bool hadDropout, const Route& route,
                                    const Programme& programme, const MeasureSettings& settings,
                                    const RunControl& control)
{
    control.onProgress({Message("Analysing"), 1});
    std::vector<std::vector<Signal>> takes;
    takes.push_back(std::move(channels));
    std::vector<SweepResult> results =
        analyseChannels(std::move(takes), programme, settings, Playings::OnlyOne, control.cancellation);
    for (std::size_t i = 0; i < results.size(); ++i) {
        labelTake(results[i].measurement, route, settings, i % settings.inputChannels.size());
        if (settings.through)
            results[i].measurement.take.notes = Message("Measured through an equalizer.").text();
        // Hosts raise their flag on exact data too, so the marks decide where they can.
        if (hadDropout && !results[i].isCheckedForLoss)
            results[i].measurement.take.warnings.push_back(
                Message("The sound system reported dropped samples. Close other programs, and measure again.")
                    .text());
    }
    return results;
}

/// When the first sweep began, if it lies whole in the last part of the recording.
std::optional<double> recentArrivalSeconds(const Signal& recording, const Programme& programme)
{
    const double sweepSeconds = programme.sweep.durationSeconds();
    const std::size_t frames =
        std::min(toFrames(sweepSeconds + 5, recording.sampleRateHz), recording.samples.size());
    const std::size_t first = recording.samples.size() - frames;
    const Signal recent = resampled(
        {cutFrames(recording.samples, static_cast<std::ptrdiff_t>(first), frames), recording.sampleRateHz},
        programme.sweep.sampleRateHz);
    for (const Arrival& arrival : findArrivals(recent, programme.sweep, leastSpacingSeconds(programme))) {
        if (arrival.seconds > -0.1 * sweepSeconds &&
            arrival.seconds + sweepSeconds + 1 < recent.durationSeconds())
            return static_cast<double>(first) / recording.sampleRateHz + arrival.seconds;
    }
    return std::nullopt;
}

} // namespace

std::vector<SweepResult> analyseChannels(std::vector<std::vector<Signal>> takes, const Programme& programme,
                                         const MeasureSettings& settings, Playings playings,
                                         const Cancellation& cancellation)
{
    std::vector<std::vector<SweepResult>> byMicrophone(settings.inputChannels.size());
    parallelFor(byMicrophone.size(), [&](std::size_t microphone) {
        std::vector<Recording> recordings;
        recordings.reserve(takes.size());
        for (std::vector<Signal>& channels : takes)
            recordings.push_back({std::move(channels[microphone]),
                                  settings.loopbackChannel ? std::optional(channels.back()) : std::nullopt});
        try {
            byMicrophone[microphone] = analyseSweeps(
                recordings, programme, {settings.calibrationOf(microphone), playings}, cancellation);
        } catch (const Error& error) {
            if (byMicrophone.size() == 1)
                throw;
            throw Error("Input %1: %2", settings.inputChannels[microphone], error.what());
        }
    });

    std::vector<SweepResult> results;
    for (std::size_t i = 0; i < byMicrophone.front().size() * byMicrophone.size(); ++i) {
        const std::size_t microphone = i % byMicrophone.size();
        if (byMicrophone[microphone].size() != byMicrophone.front().size())
            throw Error(
                "The microphones heard different numbers of sweeps. Check input %1, and measure again.",
                settings.inputChannels[microphone]);
        results.push_back(std::move(byMicrophone[microphone][i / byMicrophone.size()]));
        results.back().measurement.take.inputChannel = settings.inputChannels[microphone];
        results.back().measurement.take.notes = settings.notes;
    }
    return results;
}

std::vector<SweepResult> measure(AudioSystem& audio, const MeasureSettings& settings,
                                 const RunControl& control, const OnLoudspeaker& onLoudspeaker)
{
    const Route route = findRouteWithOutput(audio, settings);
    const ProgrammeSettings all = route.fitted(settings.programme);
    countDown(settings.countdownSeconds, control);

    std::vector<SweepResult> results;
    for (const int channel : all.channels) {
        auto [programme, tracks] = makeProgramme(all, route.playingRateHz(), channel);
        if (settings.through)
            tracks = settings.through->tracksOf(std::move(tracks.at(channel)), control.cancellation);
        const Message activity = all.outputs.contains(channel)
                                     ? Message("Measuring %1", settings.titleOf(channel))
                                     : Message("Measuring output %1", channel);
        std::vector<Signal> recorded;
        bool hadDropout = false;
        {
            Connection connection(route, tracks);
            recorded = recordFor(connection, tracks.begin()->second.durationSeconds() + longestLatencySeconds,
                                 route.input.sampleRateHz, activity, control);
            hadDropout = connection.hadDropout();
        }
        const std::vector<SweepResult> own =
            finishTake(std::move(recorded), hadDropout, route, programme, settings, control);
        if (onLoudspeaker)
            onLoudspeaker(own);
        results.insert(results.end(), own.begin(), own.end());
    }
    return results;
}

std::vector<SweepResult> measurePlayedElsewhere(AudioSystem& audio, MeasureSettings settings,
                                                const Programme& programme, const RunControl& control)
{
    constexpr double patienceSeconds = 120;
    settings.outputDevice.clear();
    const Route route = findRoute(audio, settings);
    std::vector<Signal> recorded(route.inputChannels.size(), {{}, route.input.sampleRateHz});
    bool hadDropout = false;
    {
        Connection connection(route, {});
        const auto record = [&](double seconds, const Message& activity, const RunControl& reported) {
            const std::vector<Signal> more =
                recordFor(connection, seconds, route.input.sampleRateHz, activity, reported);
            for (std::size_t i = 0; i < more.size(); ++i)
                recorded[i].samples.insert(recorded[i].samples.end(), more[i].samples.begin(),
                                           more[i].samples.end());
        };
        const RunControl waiting{control.cancellation, [&](const Progress& progress) {
                                     control.onProgress({progress.activity, 0, progress.meters});
                                 }};
        std::optional<double> arrivalSeconds;
        while (!arrivalSeconds) {
            record(2, Message("Listening: play the sweep's file now"), waiting);
            if (connection.recordedSeconds() > patienceSeconds + programme.sweep.durationSeconds()) {
                requireNotSilent(recorded.front().samples);
                throw Error("No sweep was heard in two minutes. Check that the player plays the same file, "
                            "and loudly enough.");
            }
            arrivalSeconds = recentArrivalSeconds(recorded.front(), programme);
        }
        const double endSeconds = *arrivalSeconds + programme.passes.back().startSeconds -
                                  programme.passes.front().startSeconds + programme.passEndSeconds() + 2;
        record(std::max(endSeconds - connection.recordedSeconds(), 0.1),
               Message("The sweep was heard; recording the rest"), control);
        hadDropout = connection.hadDropout();
    }
    return finishTake(std::move(recorded), hadDropout, route, programme, settings, control);
}

} // namespace polewright
