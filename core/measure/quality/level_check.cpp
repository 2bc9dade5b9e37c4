#include "core/measure/quality/level_check.h"

#include "core/base/text.h"
#include "core/measure/quality/recording_faults.h"
#include "core/measure/stimulus/pink_noise.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/periodogram.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/resampler.h"

#include <array>

namespace polewright {
namespace {

constexpr double stepDb = 12;
constexpr double silenceSeconds = 0.8;
constexpr double lowEndSeconds = 6;
constexpr double highEndSeconds = 9.2;

/// The power in one period of the recording that came from the played noise, and the power of all else that
/// could be mistaken for it. Correlation gathers the first into a pulse, and leaves hum and hiss spread out.
std::pair<double, double> coherentPower(const Signal& recording, const Signal& period, double endSeconds)
{
    const double rateHz = period.sampleRateHz;
    const std::size_t size = period.samples.size();
    const auto first = std::llround(endSeconds * rateHz) - static_cast<std::ptrdiff_t>(size);
    std::vector<Complex> bins = forwardFft(cutFrames(recording.samples, first, size), size);
    const std::vector<Complex> played = forwardFft(period.samples, size);
    const double least = std::sqrt(meanSquare(period.samples)) * 1e-6;
    for (std::size_t i = 0; i < bins.size(); ++i)
        bins[i] *= std::abs(played[i]) > least ? std::conj(played[i]) / std::abs(played[i]) : 0;

    std::vector<double> pulse = inverseFft(bins);
    const std::size_t windowFrames = size / 5;
    std::ranges::rotate(pulse, pulse.begin() + static_cast<std::ptrdiff_t>(
                                                   (peakFrame(pulse) + size - windowFrames / 4) % size));
    const double floor = meanSquare(std::span(pulse).last(windowFrames)) / 5;
    return {std::max(meanSquare(std::span(pulse).first(windowFrames)) / 5 - floor, 0.0), floor};
}

/// That of the quietest third of the silence, so that a pop as the input wakes does not count.
double roomNoisePower(const Signal& recording, Band band)
{
    const std::size_t frames = toFrames(silenceSeconds / 3, recording.sampleRateHz);
    return std::ranges::min(mapped(std::array{0, 1, 2}, [&](int third) {
        const Signal part{cutFrames(recording.samples, third * static_cast<std::ptrdiff_t>(frames), frames),
                          recording.sampleRateHz};
        return Periodogram(part, fastFftSize(frames)).meanSquareIn(band);
    }));
}

} // namespace

LevelCheckSignal makeLevelCheckSignal(const SweepSettings& sweep, double sampleRateHz)
{
    sweep.requireInRange();
    const Band band = noiseBandWithin(sweep.bandAt(sampleRateHz));
    const Signal period = pinkNoisePeriod(band, sweep.levelDbfs, sampleRateHz);
    // Each rest outlasts two seconds of latency and one period, and the rise outlasts a receiver's waking.
    const std::array<GainPoint, 5> points{{{silenceSeconds, -40},
                                           {3.2, -stepDb},
                                           {lowEndSeconds, -stepDb},
                                           {lowEndSeconds + 0.4, 0},
                                           {highEndSeconds + 0.1, 0}}};
    return {repeatedWithGains(period, points), period, band};
}

Message clippingDuringLevelCheck()
{
    return Message("The input clips. Lower the input gain or the level, and check again.");
}

LevelReport judgeLevels(const Signal& recording, const LevelCheckSignal& played)
{
    requireNotSilent(recording.samples);
    const Signal heard = resampled(recording, played.period.sampleRateHz);
    const auto [low, lowFloor] = coherentPower(heard, played.period, lowEndSeconds);
    const auto [high, highFloor] = coherentPower(heard, played.period, highEndSeconds);
    const std::size_t loudFrames = toFrames(0.7, recording.sampleRateHz);
    const std::vector<double> loud = cutFrames(
        recording.samples, std::llround((highEndSeconds - 0.7) * recording.sampleRateHz), loudFrames);

    LevelReport report{.noiseDbfs = toDbfs(roomNoisePower(recording, played.band)),
                       .levelDbfs = toDbfs(meanSquare(loud)),
                       .peakDbfs = toPeakDbfs(peakValue(loud))};
    if (low > 10 * lowFloor && high > 10 * highFloor)
        report.riseDb = powerToDb(high / low);

    if (isClipped(loud)) {
        report.refusal = clippingDuringLevelCheck();
    } else if (report.riseDb && std::abs(*report.riseDb - stepDb) > 1.5) {
        report.refusal = Message(
            "The noise rose by %1 dB, but the recording by %2 dB, so there is automatic gain, a compressor "
            "or a noise gate on the way. "
            "Switch off the microphone's enhancements and the receiver's night mode, or lower the level.",
            stepDb, formatFixed(*report.riseDb, 1));
    } else if (high < highFloor) {
        report.advice = Message("The test noise was not heard. Check the output, its channel and the volume, "
                                "and that the right microphone is chosen.");
    } else if (report.levelDbfs - report.noiseDbfs < 12) {
        report.advice = Message(
            "The test noise is only %1 dB above the room's. Turn the volume up, or make the room quieter.",
            formatFixed(report.levelDbfs - report.noiseDbfs, 0));
    } else if (report.peakDbfs > -3) {
        report.advice = Message("The input comes within 3 dB of clipping, and a sweep may go higher. Lower "
                                "the input gain or the level.");
    }
    return report;
}

} // namespace polewright
