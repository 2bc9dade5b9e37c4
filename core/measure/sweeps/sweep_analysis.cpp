#include "core/measure/sweeps/sweep_analysis.h"

#include "core/measure/sound_pressure.h"
#include "core/measure/sweeps/pass_location.h"
#include "core/measure/sweeps/repeats.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/unusable_bands.h"
#include "core/signal/time/delay.h"

#include <functional>

namespace polewright {
namespace {

/// One sweep of one loudspeaker: its result, or why it has none.
struct Attempt {
    std::optional<PassResult> result;
    std::string refusal;
    LocatedPass pass;
    std::optional<double> drift;
    TimingReference timing = TimingReference::None;

    /// Clean, doubtful, refused.
    [[nodiscard]] int rank() const { return result ? static_cast<int>(!result->warnings.empty()) : 2; }
    [[nodiscard]] std::string fault() const { return result ? result->warnings.front().text() : refusal; }
};

/// Puts time zero of the reference at a fixed place, so that any program sees the delays between takes.
void referToTimeZero(SweepResult& result, const PassResult& pass, double referenceSeconds)
{
    auto& response = std::get<ImpulseResponse>(result.measurement.data);
    const double delaySeconds = pass.firstSampleSeconds - referenceSeconds;
    const double zeroSeconds = std::max(std::ceil(-10 * delaySeconds), 1.0) / 10;
    const double frames = (zeroSeconds + delaySeconds) * response.sampleRateHz;
    response.samples.resize(response.samples.size() + static_cast<std::size_t>(std::ceil(frames)));
    response.samples = shifted(response.samples, frames);
    result.measurement.take.timeZeroSeconds = zeroSeconds;
    result.referenceDelaySeconds =
        interpolatedPeakFrame(response.samples) / response.sampleRateHz - zeroSeconds;
}

void addLevels(TakeInfo& take, const Programme& programme, const InputCalibration& calibration)
{
    take.levelDbfs = std::round(100 * gainToDb(peakValue(programme.sweep.samples))) / 100;
    take.calibrations = mapped(calibration.curves(), std::mem_fn(&Calibration::asApplied));
    if (!calibration.sensitivityDbfs)
        return;
    take.splOffsetDb = toDbSpl(*take.levelDbfs, *calibration.sensitivityDbfs);
    for (BandNoise& band : take.quality.bands)
        band.noiseDbSpl =
            toDbSpl(band.noiseDbfs, *calibration.sensitivityDbfs) - calibration.levelDbAt(band.centreHz);
}

/// Those at the ends narrow the usable band.
void markUnusableBands(TakeInfo& take, const PassResult& pass)
{
    if (!take.quality.usableBand || !take.band)
        return;
    Band& usable = *take.quality.usableBand;
    const double cutHz = pass.cut ? pass.cut->band.lowHz : take.band->highHz;
    take.unusableBands = buriedBands(pass.noise, usable.within({0, cutHz}));
    if (pass.cut)
        take.unusableBands.push_back(*pass.cut);
    const Band left = withoutUnusableEnds(usable, take.unusableBands);
    // What lies beyond such a band goes with it.
    for (auto& [band, fault] : take.unusableBands) {
        band = band.within(*take.band);
        if (band.highHz <= left.lowHz && &band == &take.unusableBands.front().band)
            band.lowHz = take.band->lowHz;
    }
    usable = {std::ceil(left.lowHz), std::floor(left.highHz)};
}

/// Averages the best attempts that there are, and says why the others were left out.
SweepResult combine(std::span<const Attempt> attempts, const Programme& programme,
                    const InputCalibration& calibration)
{
    const int bestRank = std::ranges::min(mapped(attempts, std::mem_fn(&Attempt::rank)));
    std::vector<std::size_t> numbers;
    std::vector<PassResult> passes;
    std::vector<Message> warnings;
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        if (const auto& result = attempts[i].result; result && attempts[i].rank() == bestRank) {
            numbers.push_back(i);
            passes.push_back(*result);
        } else {
            warnings.emplace_back("Sweep %1 of %2 was left out. %3", i + 1, attempts.size(),
                                  attempts[i].fault());
        }
    }
    if (passes.empty())
        throw Error("%1", attempts.front().refusal);

    const Band band = SweepTrack(programme.sweep).band();
    const Average average = averageRepeats(mapped(passes, std::mem_fn(&PassResult::response)),
                                           passes.front().quality.usableBand.value_or(band));
    for (std::size_t i = 0; i < passes.size(); ++i) {
        if (!std::ranges::binary_search(average.used, i))
            warnings.emplace_back("Sweep %1 of %2 was left out, since it differs from the others. Keep the "
                                  "microphone and the room still, or measure again.",
                                  numbers[i] + 1, attempts.size());
    }
    const Attempt& first = attempts[numbers[average.used.front()]];
    PassResult& pass = passes[average.used.front()];
    warnings.insert(warnings.begin(), pass.warnings.begin(), pass.warnings.end());
    creditRepeats(pass.noise, average.used.size());
    if (const std::optional<Message> noisy = noiseWarning(pass.noise, pass.quality.usableBand))
        warnings.push_back(*noisy);

    SweepResult result{.measurement = {.data = average.response},
                       .peakDelaySeconds = pass.peakSeconds - first.pass.playedSeconds,
                       .driftPpm = first.drift ? std::optional(1e6 * *first.drift) : std::nullopt,
                       .recordingPeakDbfs = pass.recordingPeakDbfs,
                       .peakToNoiseDb = pass.peakToNoiseDb,
                       .sweepsAveraged = average.used.size(),
                       .isCheckedForLoss = first.pass.location.marks.bracketsSweep()};
    TakeInfo& take = result.measurement.take;
    if (const std::optional<double> referenceSeconds = first.pass.referenceSeconds) {
        take.timing = first.timing;
        const MarkReading& marks = first.pass.location.marks;
        if (first.timing == TimingReference::Loopback && marks.isAnyHeard && !marks.isLikeCable)
            warnings.emplace_back("The loopback input hears a room, not a cable. Check that it is not "
                                  "swapped with the microphone.");
        referToTimeZero(result, pass, *referenceSeconds);
    } else if (first.timing != TimingReference::None) {
        warnings.emplace_back("The timing reference was not heard, so drift was not removed, and this take's "
                              "delay cannot be compared "
                              "with others. Check the reference's channel and its cable.");
    }
    take.outputChannel = first.pass.channel;
    take.band =
        Band{std::floor(band.lowHz), std::min(std::ceil(band.highHz), programme.sweep.sampleRateHz / 2)};
    take.warnings = mapped(warnings, std::mem_fn(&Message::text));
    take.quality = std::move(pass.quality);
    take.quality.bands = pass.noise.bands;
    markUnusableBands(take, pass);
    addLevels(take, programme, calibration);
    return result;
}

} // namespace

std::vector<SweepResult> analyseSweeps(std::span<const Recording> recordings, const Programme& programme,
                                       const SweepAnalysisSettings& settings,
                                       const Cancellation& cancellation)
{
    std::vector<std::vector<Attempt>> loudspeakers;
    for (const Recording& recording : recordings) {
        const LocatedPasses located = locatePasses(recording, programme, settings.playings);
        const TimingReference acoustic =
            programme.hasReference ? TimingReference::Acoustic : TimingReference::None;
        for (const LocatedPass& pass : located.passes) {
            cancellation.throwIfRequested();
            Attempt attempt{.pass = pass,
                            .drift = located.drift,
                            .timing = recording.loopback ? TimingReference::Loopback : acoustic};
            try {
                if (!pass.isHeard)
                    throw Error("It was not heard. Check the cables, and that all of it was recorded.");
                attempt.result = analysePass(located.recording, recording.microphone, programme,
                                             pass.location, settings.calibration.curves());
            } catch (const Error& error) {
                attempt.refusal = error.what();
            }
            loudspeakers.resize(std::max(loudspeakers.size(), pass.loudspeaker + 1));
            loudspeakers[pass.loudspeaker].push_back(std::move(attempt));
        }
    }
    std::size_t number = 0;
    return mapped(loudspeakers, [&](const std::vector<Attempt>& attempts) {
        ++number;
        try {
            return combine(attempts, programme, settings.calibration);
        } catch (const Error& error) {
            if (loudspeakers.size() == 1)
                throw;
            throw Error("Loudspeaker %1 of %2: %3", number, loudspeakers.size(), error.what());
        }
    });
}

} // namespace polewright
