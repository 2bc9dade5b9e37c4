#include "core/measure/sweeps/sweep_pass.h"

#include "core/base/text.h"
#include "core/measure/quality/codec_cut.h"
#include "core/measure/quality/distortion.h"
#include "core/measure/quality/gain_control.h"
#include "core/measure/quality/recording_faults.h"
#include "core/measure/quality/sweep_break.h"
#include "core/measure/sweeps/arrivals.h"
#include "core/signal/frequency/usable_band.h"
#include "core/signal/time/window.h"

#include <bit>

namespace polewright {
namespace {

using Side = MarkReading::Side;

Signal stretchOf(const Signal& recording, const PassLocation& location)
{
    const std::size_t first = toFrames(location.fromSeconds, recording.sampleRateHz);
    const std::size_t end = std::clamp(toFrames(location.toSeconds, recording.sampleRateHz), first + 1,
                                       std::max(recording.samples.size(), first + 1));
    return {cutFrames(recording.samples, static_cast<std::ptrdiff_t>(first), end - first),
            recording.sampleRateHz};
}

/// @param spareSeconds What the recording holds before the sweep or after it; negative where the sweep is
/// cut.
void checkSweepIsWhole(double spareSeconds, const SweepTrack& track, const char* pattern,
                       std::vector<Message>& warnings)
{
    const double missingMs = std::round(-1000 * spareSeconds);
    const double lengthSeconds = track.endSeconds() - track.startSeconds();
    if (missingMs > 100 * lengthSeconds)
        throw Error(pattern, missingMs);
    if (missingMs > 5 * lengthSeconds)
        warnings.emplace_back(pattern, missingMs);
}

void requireNoLoss(const MarkReading& marks)
{
    if (!marks.lostSeconds)
        return;
    const double lostMs = 1000 * std::abs(*marks.lostSeconds);
    const Message cause = lostMs < 20 ? Message("Samples were dropped during the sweep")
                                      : Message("Samples were dropped, or the recording is of another sweep");
    throw Error("%1: its timing marks are %2 ms out. Close other programs, avoid USB hubs and wireless "
                "links, and measure again.",
                cause, formatFixed(lostMs, 1));
}

void requireRightSweep(bool isTogether, const MarkReading& marks, bool shouldHearMarks)
{
    if (!isTogether || (shouldHearMarks && !marks.isAnyHeard && marks.before == Side::Missing &&
                        marks.after == Side::Missing))
        throw Error("The recording is of another sweep, or many of its samples were dropped. Give the very "
                    "file that was played, or record it again.");
    if (marks.before == Side::Heard && marks.after == Side::Missing)
        throw Error("The timing marks after the sweep are missing, so the sound stopped, samples were "
                    "dropped, or this is another sweep. Check the cables, and measure again.");
}

void checkMarks(const MarkReading& marks, bool shouldHearMarks, std::vector<Message>& warnings)
{
    if (marks.before == Side::Missing && marks.after == Side::Heard)
        warnings.emplace_back(
            "The start of the sweep may be lost, and with it the bass: the timing marks before it were not "
            "heard. If a receiver is slow to wake, lengthen the wake-up signal.");
    else if (shouldHearMarks && !marks.isAnyHeard && marks.after == Side::NotRecorded)
        warnings.emplace_back(
            "The recording holds no timing marks, so clock drift was not removed. Record the whole file.");
}

/// Clipping anywhere on the way shows as a third harmonic over much of the band. A loudspeaker's own has it
/// in the bass.
bool isOverdriven(std::span<const DistortionPoint> points)
{
    const auto count = std::ranges::count_if(points, [](const DistortionPoint& point) {
        return point.harmonics.size() > 1 && point.harmonics[1] > std::max(0.08, 4 * point.noiseFloor);
    });
    return count > 12 && 3 * count > std::ssize(points);
}

/// One fault sets off the tests for the later ones, so only the first is named.
/// @param heard At the recording's own rate. @param startSeconds Where the sweep's first sample arrives in
/// it.
std::optional<Message> firstFault(const Signal& heard, double startSeconds, const SweepTrack& track,
                                  const PassResult& result, std::optional<double> breakHz)
{
    if (isClipped(heard.samples))
        return Message("The input clips, which falsifies the response. Lower the input gain or the level, "
                       "and measure again.");
    if (isOverdriven(result.quality.distortion))
        return Message("The sound is heavily distorted, so the amplifier, the loudspeaker or the input "
                       "clips. Lower the level or the input gain, and measure again.");
    if (const auto jumpSeconds = findJumpSeconds(heard, track, startSeconds))
        return Message("The recording jumps %1 s into the sweep, so samples were probably dropped. Close "
                       "other programs, and measure again.",
                       formatFixed(*jumpSeconds - startSeconds - track.startSeconds(), 1));
    if (const auto disturbance = disturbanceWarning(result.noise, result.quality.usableBand);
        disturbance || !breakHz || !result.warnings.empty() ||
        !result.quality.usableBand.value_or(track.band()).contains(*breakHz))
        return disturbance;
    return Message("The sweep was interrupted near %1 Hz: the sound paused, or samples were dropped. Avoid "
                   "wireless links, close other programs, and measure again.",
                   roundedToDigits(*breakHz, 2));
}

std::optional<Band> usableBandOf(const ImpulseResponse& response, const NoiseFindings& noise, Band sweepBand)
{
    if (!noise.clearBand)
        return std::nullopt;
    const Band within{std::ceil(std::max(noise.clearBand->lowHz, sweepBand.lowHz)),
                      std::floor(std::min(noise.clearBand->highHz, sweepBand.highHz))};
    if (within.octaves() < 0.1)
        return std::nullopt;
    // Third-octave bands say no more than two digits.
    const Band found = usableBand(spectrumOf(response, std::bit_ceil(response.samples.size())), within);
    return Band{roundedToDigits(found.lowHz, 2), roundedToDigits(found.highHz, 2)};
}

/// @param response Without calibrations, and beginning at that time in the recording.
std::optional<Message> gainControlWarning(const Signal& recording, const Programme& programme,
                                          const ImpulseResponse& response, const PassResult& result)
{
    constexpr double toleratedBendDb = 0.7;
    const double fromSeconds = result.firstSampleSeconds + programme.probeSeconds;
    if (fromSeconds < 0 || !result.quality.usableBand)
        return std::nullopt;
    const double rateHz = recording.sampleRateHz;
    const Signal heard{
        cutFrames(recording.samples, std::llround(fromSeconds * rateHz),
                  programme.probe.samples.size() + onsetFrame(response) + toFrames(0.3, rateHz)),
        rateHz};
    const double bendDb = bendAgainstProbeDb(heard, programme.probe, response, result.noise.uncertainties,
                                             *result.quality.usableBand);
    if (bendDb <= toleratedBendDb)
        return std::nullopt;
    return Message(
        "A limiter or an automatic gain control has bent the response by %1 dB or more: the sweep does "
        "not agree with the probe before it. Switch that off in the recorder or the player, or play "
        "10 dB quieter, and measure again.",
        formatFixed(bendDb, 1));
}

} // namespace

PassResult analysePass(const Signal& recording, const Signal& original, const Programme& programme,
                       const PassLocation& location, std::span<const Calibration> calibrations)
{
    requireNoLoss(location.marks);
    const SweepTrack track(programme.sweep);
    const double rateHz = recording.sampleRateHz;
    const Signal stretch = stretchOf(recording, location);
    const double offsetSeconds = static_cast<double>(toFrames(location.fromSeconds, rateHz)) / rateHz;
    const CircularResponse whole = deconvolve(stretch, programme.sweep, calibrations);
    const auto reachFrames = static_cast<std::ptrdiff_t>(toFrames(0.1, rateHz));
    const std::ptrdiff_t peakLag = whole.peakLag(
        std::llround((location.startSeconds - offsetSeconds) * rateHz) - reachFrames, 2 * reachFrames);
    const double startSeconds = static_cast<double>(peakLag) / rateHz;
    const double tailSeconds = stretch.durationSeconds() - startSeconds - track.endSeconds();

    KeptResponse kept = keepLinearPart(whole, peakLag, std::llround(tailSeconds * rateHz), track.band());
    const double keptSeconds =
        kept.response.durationSeconds() - static_cast<double>(peakLag - kept.firstLag) / rateHz;
    const Signal heard = stretchOf(original, location);
    PassResult result{.response = std::move(kept.response),
                      .firstSampleSeconds = offsetSeconds + static_cast<double>(kept.firstLag) / rateHz,
                      .peakSeconds = offsetSeconds + startSeconds,
                      .recordingPeakDbfs = gainToDb(peakValue(heard.samples)),
                      .peakToNoiseDb =
                          gainToDb(whole.cut(peakLag, 1).front()) -
                          powerToDb(meanSquare(whole.cut(peakLag - 2 * reachFrames, reachFrames))),
                      .noise = examineNoise(stretch, {track, startSeconds}, keptSeconds)};
    const std::optional<Band> usable = result.quality.usableBand =
        usableBandOf(result.response, result.noise, track.band());

    // A subwoofer that gets a full-range file cannot play its marks.
    const bool shouldHearMarks =
        location.hasOwnMarks && usable && usable->highHz > 2.5 * programme.markBand().lowHz;
    // Another sweep leaves a narrow band where the two are in step, so three octaves are judged at least.
    const Band judged = usable.value_or(result.noise.clearBand.value_or(Band()));
    requireRightSweep(
        !result.noise.clearBand ||
            bandsArriveTogether(whole, peakLag, result.noise.bands,
                                {std::max(std::min(judged.lowHz, judged.highHz / 8), 12.0), judged.highHz}),
        location.marks, shouldHearMarks);
    checkSweepIsWhole(
        startSeconds + track.startSeconds(), track,
        "The recording misses the first %1 ms of the sweep, and so the bass. Start recording earlier.",
        result.warnings);
    checkSweepIsWhole(tailSeconds, track,
                      "The recording is cut off %1 ms before the sweep ends, so the treble is missing. "
                      "Record a second longer than the sweep.",
                      result.warnings);
    checkMarks(location.marks, shouldHearMarks, result.warnings);

    if (usable)
        result.quality.distortion = harmonicDistortion(
            whole, peakLag, track, result.noise.bands,
            {std::max(usable->lowHz / 1.5, result.noise.clearBand.value_or(*usable).lowHz), usable->highHz});
    if (const auto fault = firstFault(heard, startSeconds, track, result,
                                      findBreakHz(whole, peakLag, track, result.noise.bands)))
        result.warnings.push_back(*fault);
    result.cut = findCodecCut(spectrumOf(result.response, std::bit_ceil(result.response.samples.size())),
                              track.band());
    if (!programme.probe.samples.empty() && result.warnings.empty()) {
        const ImpulseResponse plain =
            calibrations.empty()
                ? result.response
                : ImpulseResponse{
                      deconvolve(stretch, programme.sweep).cut(kept.firstLag, result.response.samples.size()),
                      rateHz};
        if (const std::optional<Message> bent = gainControlWarning(recording, programme, plain, result))
            result.warnings.push_back(*bent);
    }
    if (location.hasOwnMarks && result.warnings.empty() && !noiseWarning(result.noise, usable) &&
        !explainsMarks(result.response, programme, location.marks))
        throw Error("The response does not fit the timing marks, so the recording is of another sweep, or "
                    "the microphone moved. Give the very file that was played, or measure again.");
    return result;
}

} // namespace polewright
