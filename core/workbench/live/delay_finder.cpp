#include "core/workbench/live/delay_finder.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

namespace polewright {

std::optional<std::ptrdiff_t> findDelayFrames(const History& reference, const History& measured,
                                              double sampleRateHz, std::size_t periodFrames)
{
    const auto earlyFrames = static_cast<std::ptrdiff_t>(toFrames(-earliestLiveDelaySeconds, sampleRateHz));
    const bool isPeriodic = periodFrames > 0;
    const std::size_t lags =
        isPeriodic ? periodFrames : earlyFrames + toFrames(longestLiveDelaySeconds, sampleRateHz);
    const std::size_t heardFrames = isPeriodic ? periodFrames : toFrames(1.5, sampleRateHz);
    const std::size_t size = isPeriodic ? periodFrames : fastFftSize(heardFrames + lags);
    const std::ptrdiff_t end = std::min(reference.end(), measured.end());
    std::vector<double> heard = measured.before(end - earlyFrames, size);
    if (!isPeriodic) {
        std::ranges::fill(std::span(heard).first(size - heardFrames), 0.0);
        applyHannWindow(std::span(heard).last(heardFrames));
    }
    const Spectrum played = spectrumOf({reference.before(end, size), sampleRateHz}, size);
    const std::vector<double> gridHz = logGridHz({5, sampleRateHz / 2}, 12);
    const std::vector<double> powers = interpolateAscending(
        gridHz, smooth(played, Stepwise::constant(6), gridHz).powers(), played.frequenciesHz);
    const double floor = 1e-6 * std::ranges::max(powers) + 1e-200;
    std::vector<Complex> bins = forwardFft(heard, size);
    bins.front() = 0;
    for (std::size_t i = 0; i < powers.size(); ++i)
        bins[i + 1] *= std::conj(played.values[i]) / (powers[i] + floor);
    std::vector<double> heights = mapped(inverseFft(bins), [](double sample) { return std::abs(sample); });
    heights.resize(lags);
    // Noise alone peaks at some seven times its median. Silence before the sound began must not count.
    const std::size_t known = std::clamp<std::ptrdiff_t>(end, 1, static_cast<std::ptrdiff_t>(lags));
    const double peak = peakValue(heights);
    if (!(peak > 10 * median(cutFrames(heights, 0, known))) || peak < 1e-9)
        return std::nullopt;
    // Another player's noise may repeat too, so of peaks that are alike the first is taken.
    auto lag = static_cast<std::size_t>(
        std::ranges::find_if(heights, [=](double own) { return own >= (isPeriodic ? 1 : 0.8) * peak; }) -
        heights.begin());
    lag += peakFrame(std::span(heights).subspan(lag, std::min(toFrames(0.05, sampleRateHz), lags - lag)));
    return static_cast<std::ptrdiff_t>(lag) - earlyFrames;
}

} // namespace polewright
