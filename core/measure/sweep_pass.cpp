#include "core/measure/sweep_pass.h"

#include "core/base/text.h"
#include "core/measure/arrivals.h"
#include "core/measure/distortion.h"
#include "core/measure/recording_faults.h"
#include "core/signal/usable_band.h"
#include "core/signal/window.h"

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
    const auto reach = static_cast<std::ptrdiff_t>(toFrames(0.1, rateHz));
    const std::ptrdiff_t peakLag =
        whole.peakLag(std::llround((location.startSeconds - offsetSeconds) * rateHz) - reach, 2 * reach);
    const double startSeconds = static_cast<double>(peakLag) / rateHz;
    const double tailSeconds = stretch.durationSeconds() - startSeconds - track.endSeconds();

    KeptResponse kept = keepLinearPart(whole, peakLag, std::llround(tailSeconds * rateHz), track.band());
    const Signal heard = stretchOf(original, location);
    PassResult result{.response = std::move(kept.response),
                      .firstSampleSeconds = offsetSeconds + static_cast<double>(kept.firstLag) / rateHz,
                      .peakSeconds = offsetSeconds + startSeconds,
                      .recordingPeakDbfs = gainToDb(peakValue(heard.samples)),
                      .peakToNoiseDb = gainToDb(whole.cut(peakLag, 1).front()) -
                                       powerToDb(meanSquare(whole.cut(peakLag - 2 * reach, reach))),
                      .noise = examineNoise(stretch, track, startSeconds)};
    const std::optional<Band> usable = result.quality.usableBand =
        usableBandOf(result.response, result.noise, track.band());

    // A subwoofer that gets a full-range file cannot play its marks.
    const bool shouldHearMarks =
        location.hasOwnMarks && usable && usable->highHz > 4 * SweepTrack(programme.mark).band().lowHz;
    requireRightSweep(
        !result.noise.clearBand ||
            bandsArriveTogether(whole, peakLag, result.noise.bands, usable.value_or(*result.noise.clearBand)),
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

    // Clipping also makes jumps and sudden noises, so only the first cause is named.
    if (isClipped(heard.samples))
        result.warnings.emplace_back("The input clips, which falsifies the response. Lower the input gain or "
                                     "the level, and measure again.");
    else if (const auto jumpSeconds = findJumpSeconds(heard, track, startSeconds))
        result.warnings.emplace_back("The recording jumps %1 s into the sweep, so samples were probably "
                                     "dropped. Close other programs, and measure again.",
                                     formatFixed(*jumpSeconds - startSeconds - track.startSeconds(), 1));
    else if (result.noise.disturbance)
        result.warnings.push_back(*result.noise.disturbance);

    if (usable)
        result.quality.distortion = harmonicDistortion(
            whole, peakLag, track, result.noise.bands,
            {std::max(usable->lowHz / 1.5, result.noise.clearBand.value_or(*usable).lowHz), usable->highHz});
    return result;
}

} // namespace polewright
