#include "core/measure/sweeps/deconvolution.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

#include <functional>
#include <numeric>

namespace polewright {
namespace {

/// The epsilon of recording * conj(sweep) / (|sweep|^2 + epsilon) at each bin.
///
/// Within the sweep's band it is negligible. Outside, it shuts out the noise that plain division would raise.
/// In the deep bass it is as mild as it can be: a sharp edge there rings for longer than the 20 ms that are
/// kept before the peak, and cutting that ringing off would bend the bass.
std::vector<double> regularization(std::span<const Complex> sweepBins, std::span<const double> binsHz)
{
    const Spectrum spectrum{{binsHz.begin() + 1, binsHz.end()}, {sweepBins.begin() + 1, sweepBins.end()}};
    const std::vector<double> gridHz = logGridHz({1, binsHz.back()}, 96);
    const std::vector<double> powers = smooth(spectrum, Stepwise::constant(48), gridHz).powers();

    // Power times frequency is level across a logarithmic sweep's band.
    std::vector<double> pink(gridHz.size());
    std::ranges::transform(powers, gridHz, pink.begin(), std::multiplies{});
    const auto isInBand = [edge = std::ranges::max(pink) * dbToPower(-20)](double value) {
        return value > edge;
    };
    // A linear sweep is level without that factor.
    const auto isLoud = [edge = std::ranges::max(powers) * dbToPower(-10)](double power) {
        return power > edge;
    };
    const auto first =
        static_cast<std::size_t>(std::min(std::ranges::find_if(pink, isInBand) - pink.begin(),
                                          std::ranges::find_if(powers, isLoud) - powers.begin()));
    const auto last =
        static_cast<std::size_t>(pink.rend() - std::find_if(pink.rbegin(), pink.rend(), isInBand)) - 1;

    const double topPower = std::ranges::max(pink) / gridHz[last];
    const double firmness = raisedCosine(std::log2(gridHz[first] / 25) / 3);
    const double belowEpsilon = std::ranges::max(powers) * dbToPower(std::lerp(-50, -10, firmness));
    const double stepsPerOctave = std::lerp(2, 12, firmness);
    std::vector<double> epsilons(gridHz.size(), topPower * dbToPower(-60));
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        epsilons[i] += belowEpsilon * raisedCosine(stepsPerOctave * std::log2(gridHz[first] / gridHz[i]) + 1);
        epsilons[i] += topPower * dbToPower(-10) * raisedCosine(24 * std::log2(gridHz[i] / gridHz[last]) + 1);
    }
    return interpolateAscending(gridHz, epsilons, binsHz);
}

/// A second, and then for as long as the decay stands 6 dB above the end of what was recorded.
std::size_t decayFrames(const CircularResponse& whole, std::ptrdiff_t peakLag, std::ptrdiff_t tailFrames)
{
    const auto blockFrames = static_cast<std::ptrdiff_t>(toFrames(0.1, whole.sampleRateHz));
    const auto powerAfter = [&](std::ptrdiff_t frames) {
        return meanSquare(whole.cut(peakLag + frames, blockFrames));
    };
    const double floor = std::max(4 * powerAfter(tailFrames - blockFrames), powerAfter(0) * dbToPower(-70));
    std::ptrdiff_t frames = 10 * blockFrames;
    while (frames + blockFrames <= tailFrames && powerAfter(frames) > floor)
        frames += blockFrames;
    return static_cast<std::size_t>(frames);
}

} // namespace

CircularResponse deconvolve(const Signal& recording, const Signal& sweep,
                            std::span<const Calibration> calibrations)
{
    expects(recording.sampleRateHz == sweep.sampleRateHz);
    // Padding to both lengths keeps the harmonics at negative lags, where they cannot wrap into the response.
    const double rateHz = recording.sampleRateHz;
    const std::size_t size =
        fastFftSize(recording.samples.size() + sweep.samples.size() + toFrames(1.2, rateHz));
    const double offset = std::reduce(recording.samples.begin(), recording.samples.end()) /
                          static_cast<double>(recording.samples.size());
    std::vector<Complex> bins =
        forwardFft(mapped(recording.samples, [offset](double sample) { return sample - offset; }), size);
    const std::vector<Complex> sweepBins = forwardFft(sweep.samples, size);
    const std::vector<double> binsHz = binFrequenciesHz(size, rateHz);
    const std::vector<double> epsilons = regularization(sweepBins, binsHz);
    for (std::size_t i = 0; i < bins.size(); ++i)
        bins[i] *= std::conj(sweepBins[i]) / (std::norm(sweepBins[i]) + epsilons[i]);
    for (const Calibration& calibration : calibrations)
        std::ranges::transform(bins, calibration.gainsAt(binsHz, rateHz), bins.begin(), std::divides{});
    return {inverseFft(bins), rateHz};
}

KeptResponse keepLinearPart(const CircularResponse& whole, std::ptrdiff_t peakLag, std::ptrdiff_t tailFrames,
                            Band sweepBand)
{
    // A reflection may be stronger than the direct sound, which is then kept as well. So is the ringing of a
    // band that ends in the bass, and the slow rise of a subwoofer.
    const double rateHz = whole.sampleRateHz;
    const std::size_t fadeFrames = toFrames(0.002, rateHz);
    const auto onsetLeadFrames = static_cast<std::size_t>(peakLag - whole.onsetLag(peakLag));
    const std::size_t leadFrames =
        std::max(toFrames(std::clamp(30 / sweepBand.highHz, 0.02, 0.1), rateHz),
                 onsetLeadFrames + std::min(2 * onsetLeadFrames, 25 * fadeFrames) + fadeFrames);

    KeptResponse kept{.firstLag = peakLag - static_cast<std::ptrdiff_t>(leadFrames)};
    kept.response = {
        whole.cut(kept.firstLag, leadFrames + decayFrames(whole, peakLag, tailFrames) + 10 * fadeFrames),
        rateHz};
    fadeIn(std::span(kept.response.samples).first(fadeFrames));
    fadeOut(std::span(kept.response.samples).last(10 * fadeFrames));
    return kept;
}

} // namespace polewright
