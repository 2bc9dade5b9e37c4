#include "core/acoustics/time_frequency.h"

#include "core/acoustics/band_splitter.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

namespace polewright {
namespace {

std::vector<double> mapGridHz(const Measurement& position, double spanMs, int pointsPerOctave)
{
    const Band range = commonRange({&position, 1}).within({std::max(15.0, 1000 / spanMs), 22'000});
    if (range.octaves() < 1)
        throw Error("%1 ms is too short to show anything of %2. Choose a longer span.", spanMs,
                    position.name);
    return logGridHz(range, pointsPerOctave);
}

} // namespace

double TimeFrequencyMap::highestDb() const
{
    return std::ranges::max(
        mapped(levelsDb, [](const std::vector<double>& spectrum) { return std::ranges::max(spectrum); }));
}

TimeFrequencyMap waterfallOf(const Measurement& position, double spanMs, const Stepwise& smoothing,
                             const Cancellation& cancellation)
{
    constexpr std::size_t slices = 21;
    const ImpulseResponse response = gatedResponse(position);
    const double rateHz = response.sampleRateHz;
    const std::size_t frames = toFrames(spanMs / 1000, rateHz);
    const std::size_t riseFrames = frames / 10;
    const auto first =
        static_cast<std::ptrdiff_t>(onsetFrame(response)) - static_cast<std::ptrdiff_t>(riseFrames);
    TimeFrequencyMap map{evenSteps(0, spanMs, slices), mapGridHz(position, spanMs, 48)};
    map.levelsDb = mapped(map.timesMs, [&](double timeMs) {
        cancellation.throwIfRequested();
        ImpulseResponse slice{
            cutFrames(response.samples, first + std::lround(timeMs / 1000 * rateHz), riseFrames + frames),
            rateHz};
        fadeIn(std::span(slice.samples).first(riseFrames));
        fadeOut(std::span(slice.samples).last(frames / 2));
        return mapped(
            smooth(spectrumOf(slice, fastFftSize(8 * frames)), smoothing, map.frequenciesHz).levelsDb(),
            [&](double levelDb) { return levelDb + position.take.splOffsetDb.value_or(0); });
    });
    return map;
}

TimeFrequencyMap spectrogramOf(const Measurement& position, double spanMs, const Cancellation& cancellation)
{
    constexpr std::size_t times = 275;
    constexpr double reach = 4.5; // In standard deviations: 88 dB down.
    const ImpulseResponse response = gatedResponse(position);
    const double spanSeconds = spanMs / 1000;
    const BandSplitter splitter(response, 1.5 * spanSeconds, spanSeconds);
    const TimeSteps steps{-0.1 * spanSeconds, 1.1 * spanSeconds / times, times};
    const double halfStepMs = 500 * steps.stepSeconds;
    TimeFrequencyMap map{evenSteps(1000 * steps.fromSeconds + halfStepMs, spanMs - halfStepMs, times),
                         mapGridHz(position, spanMs, 24), std::vector<std::vector<double>>(times)};
    for (const double centreHz : map.frequenciesHz) {
        cancellation.throwIfRequested();
        // The power is halved 0.83 deviations to either side.
        const double deviationHz = std::max(centreHz * (std::exp2(1.0 / 12) - 1) / 0.83, 1.5 / spanSeconds);
        const double gain = response.sampleRateHz / (2 * std::sqrt(2 * pi) * deviationHz);
        const std::vector<double> powers = splitter.powers(
            {{centreHz - reach * deviationHz, centreHz + reach * deviationHz},
             [=](double frequencyHz) {
                 return Complex(gain * std::exp(-std::pow((frequencyHz - centreHz) / deviationHz, 2) / 2));
             }},
            steps);
        // An impulse is shorter than a step in the treble, which would thin it out.
        const double thinning = std::max(2 * std::sqrt(pi) * deviationHz * steps.stepSeconds, 1.0);
        for (std::size_t i = 0; i < times; ++i)
            map.levelsDb[i].push_back(powerToDb(powers[i] * thinning) +
                                      position.take.splOffsetDb.value_or(0));
    }
    return map;
}

} // namespace polewright
