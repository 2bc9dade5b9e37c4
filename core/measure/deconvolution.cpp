#include "core/measure/deconvolution.h"

#include "core/signal/curve.h"
#include "core/signal/fft.h"
#include "core/signal/smoothing.h"
#include "core/signal/window.h"

#include <bit>
#include <numeric>

namespace polewright {
namespace {

/// A response that wraps around, so that what comes before time zero has negative lags.
struct CircularResponse {
    std::vector<double> samples;

    [[nodiscard]] std::vector<double> cut(std::ptrdiff_t firstLag, std::size_t frames) const
    {
        std::vector<double> part(frames);
        for (std::size_t i = 0; i < frames; ++i)
            part[i] = samples[(static_cast<std::size_t>(firstLag) + i) & (samples.size() - 1)];
        return part;
    }

    [[nodiscard]] double meanSquare(std::ptrdiff_t firstLag, std::size_t frames) const
    {
        const std::vector<double> part = cut(firstLag, frames);
        return std::inner_product(part.begin(), part.end(), part.begin(), 0.0) / static_cast<double>(frames);
    }
};

/// The frames of a sweep's file that are not silence.
std::pair<std::ptrdiff_t, std::ptrdiff_t> soundingFrames(std::span<const double> sweep)
{
    const auto sounds = [threshold = peakValue(sweep) / 100](double sample) {
        return std::abs(sample) > threshold;
    };
    return {std::ranges::find_if(sweep, sounds) - sweep.begin(),
            std::find_if(sweep.rbegin(), sweep.rend(), sounds).base() - sweep.begin()};
}

/// The epsilon of recording * conj(sweep) / (|sweep|^2 + epsilon) at each bin.
///
/// Within the sweep's band it is negligible. Above, it shuts out the noise that plain division would raise.
/// Below, it is as mild as it can be: a sharp edge there rings for longer than the 20 ms that are kept before
/// the peak, and cutting that ringing off would bend the bass.
std::vector<double> regularization(std::span<const Complex> sweepBins, double sampleRateHz)
{
    const std::vector<double> binsHz = binFrequenciesHz(2 * (sweepBins.size() - 1), sampleRateHz);
    const Spectrum spectrum{{binsHz.begin() + 1, binsHz.end()}, {sweepBins.begin() + 1, sweepBins.end()}};
    const std::vector<double> gridHz = logGridHz({1, sampleRateHz / 2}, 96);
    const std::vector<double> powers = smooth(spectrum, Stepwise::constant(48), gridHz).powers();

    // Power times frequency is level across a logarithmic sweep's band.
    std::vector<double> pink(gridHz.size());
    std::ranges::transform(powers, gridHz, pink.begin(), std::multiplies{});
    const auto isInBand = [edge = std::ranges::max(pink) * dbToPower(-20)](double value) {
        return value > edge;
    };
    const auto first = static_cast<std::size_t>(std::ranges::find_if(pink, isInBand) - pink.begin());
    const auto last =
        static_cast<std::size_t>(pink.rend() - std::find_if(pink.rbegin(), pink.rend(), isInBand)) - 1;
    const double topPower = std::ranges::max(pink) / gridHz[last];
    const double belowEpsilon = std::ranges::max(powers) * dbToPower(-50);

    std::vector<double> epsilons(gridHz.size(), topPower * dbToPower(-60));
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        epsilons[i] += belowEpsilon * raisedCosine(2 * std::log2(gridHz[first] / gridHz[i]) + 1);
        epsilons[i] += topPower * dbToPower(-10) * raisedCosine(24 * std::log2(gridHz[i] / gridHz[last]) + 1);
    }
    return mapped(binsHz,
                  [&](double frequencyHz) { return interpolateLinear(gridHz, epsilons, frequencyHz); });
}

CircularResponse divideSpectra(const Signal& recording, const Signal& sweep,
                               const std::optional<Calibration>& calibration)
{
    // Padding to both lengths keeps the harmonics at negative lags, where they cannot wrap into the response.
    const double rateHz = recording.sampleRateHz;
    const std::size_t size =
        std::bit_ceil(recording.samples.size() + sweep.samples.size() + toFrames(1.2, rateHz));
    const double offset = std::reduce(recording.samples.begin(), recording.samples.end()) /
                          static_cast<double>(recording.samples.size());
    std::vector<Complex> bins =
        forwardFft(mapped(recording.samples, [offset](double sample) { return sample - offset; }), size);

    const std::vector<Complex> sweepBins = forwardFft(sweep.samples, size);
    const std::vector<double> epsilons = regularization(sweepBins, rateHz);
    for (std::size_t i = 0; i < bins.size(); ++i)
        bins[i] *= std::conj(sweepBins[i]) / (std::norm(sweepBins[i]) + epsilons[i]);
    if (calibration)
        std::ranges::transform(bins, calibration->gainsAt(binFrequenciesHz(size, rateHz), rateHz),
                               bins.begin(), std::divides{});
    return {inverseFft(bins)};
}

/// A second, and then for as long as the decay stands 6 dB above the end of what was recorded.
std::size_t decayFrames(const CircularResponse& whole, std::ptrdiff_t peakLag, std::ptrdiff_t recordedFrames,
                        double sampleRateHz)
{
    const std::size_t block = toFrames(0.1, sampleRateHz);
    const auto blockLength = static_cast<std::ptrdiff_t>(block);
    const double floor = std::max(4 * whole.meanSquare(peakLag + recordedFrames - blockLength, block),
                                  whole.meanSquare(peakLag, block) * dbToPower(-70));
    auto frames = static_cast<std::ptrdiff_t>(toFrames(1, sampleRateHz));
    while (frames + blockLength <= recordedFrames && whole.meanSquare(peakLag + frames, block) > floor)
        frames += blockLength;
    return static_cast<std::size_t>(frames);
}

void requireUsablePair(const Signal& recording, const Signal& sweep)
{
    if (recording.sampleRateHz != sweep.sampleRateHz) {
        throw Error("The recording is at %1 Hz but the sweep at %2 Hz. Give the sweep that was played, at "
                    "the recording's rate.",
                    recording.sampleRateHz, sweep.sampleRateHz);
    }
    if (peakValue(recording.samples) == 0)
        throw Error("The recording is silent. Check that the microphone is connected, unmuted, and allowed "
                    "in the system's privacy settings.");
    const auto [start, end] = soundingFrames(sweep.samples);
    if (static_cast<double>(end - start) < 0.05 * sweep.sampleRateHz)
        throw Error(
            "The sweep sounds for less than 50 ms, so it is no sweep. Give the file that was played.");
    if (static_cast<double>(recording.samples.size()) < 0.98 * static_cast<double>(end - start)) {
        throw Error("The recording lasts %1 s, less than the sweep's %2 s. Record all of the sweep and a "
                    "second more.",
                    recording.durationSeconds(), sweep.durationSeconds());
    }
}

/// @param spareFrames What the recording holds before the sweep or after it; negative where the sweep is cut.
void checkSweepIsWhole(std::ptrdiff_t spareFrames, const Signal& sweep, const char* pattern,
                       std::vector<Message>& warnings)
{
    const double missingMs = std::round(-static_cast<double>(spareFrames) / sweep.sampleRateHz * 1000);
    if (missingMs > 100 * sweep.durationSeconds())
        throw Error(pattern, missingMs);
    if (missingMs > 5 * sweep.durationSeconds())
        warnings.emplace_back(pattern, missingMs);
}

} // namespace

Deconvolution deconvolve(const Signal& recording, const Signal& sweep,
                         const std::optional<Calibration>& calibration)
{
    requireUsablePair(recording, sweep);
    const double rateHz = recording.sampleRateHz;
    const CircularResponse whole = divideSpectra(recording, sweep, calibration);
    const std::size_t peak = peakFrame(whole.samples);
    const auto peakLag =
        static_cast<std::ptrdiff_t>(peak) - (peak < recording.samples.size() ? 0 : std::ssize(whole.samples));

    Deconvolution result;
    result.peakDelaySeconds = static_cast<double>(peakLag) / rateHz;
    result.recordingPeakDbfs = gainToDb(peakValue(recording.samples));
    const std::size_t searched = toFrames(0.1, rateHz);
    const std::ptrdiff_t searchLag = peakLag - static_cast<std::ptrdiff_t>(searched);
    result.peakToNoiseDb =
        gainToDb(whole.samples[peak]) -
        powerToDb(whole.meanSquare(searchLag - static_cast<std::ptrdiff_t>(searched), searched));
    // Noise alone has peaks some 14 dB above its mean.
    if (result.peakToNoiseDb < 20)
        throw Error("The sweep cannot be found in the recording. Check that this sweep was played, and that "
                    "the microphone heard it.");

    const auto [sweepStart, sweepEnd] = soundingFrames(sweep.samples);
    const std::ptrdiff_t tailFrames = std::ssize(recording.samples) - peakLag - sweepEnd;
    checkSweepIsWhole(
        peakLag + sweepStart, sweep,
        "The recording misses the first %1 ms of the sweep, and so the bass. Start recording earlier.",
        result.warnings);
    checkSweepIsWhole(tailFrames, sweep,
                      "The recording is cut off %1 ms before the sweep ends, so the treble is missing. "
                      "Record a second longer than the sweep.",
                      result.warnings);
    if (std::ranges::count_if(recording.samples,
                              [](double sample) { return std::abs(std::abs(sample) - 1) < 1e-4; }) > 8)
        result.warnings.emplace_back("The recording clips, which falsifies the response. Lower the input "
                                     "gain or the level, and measure again.");

    // A reflection may be stronger than the direct sound, which is then kept as well.
    const std::size_t fadeFrames = toFrames(0.002, rateHz);
    const std::size_t onsetLead = searched - onsetFrame({whole.cut(searchLag, searched + 1), rateHz});
    const std::size_t leadFrames = std::max(toFrames(0.02, rateHz), onsetLead + fadeFrames);
    const std::size_t frames = leadFrames + decayFrames(whole, peakLag, tailFrames, rateHz) + 10 * fadeFrames;
    result.response = {whole.cut(peakLag - static_cast<std::ptrdiff_t>(leadFrames), frames), rateHz};
    fadeIn(std::span(result.response.samples).first(fadeFrames));
    fadeOut(std::span(result.response.samples).last(10 * fadeFrames));
    return result;
}

} // namespace polewright
