#include "core/measure/stimulus/pink_noise.h"

#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

#include <bit>
#include <functional>
#include <random>

namespace polewright {

Signal pinkNoisePeriod(Band band, double levelDbfs, double sampleRateHz)
{
    const std::size_t size = std::bit_ceil(toFrames(0.5, sampleRateHz));
    const std::vector<double> magnitudes =
        mapped(binFrequenciesHz(size, sampleRateHz), [&](double frequencyHz) {
            return band.contains(frequencyHz) ? 1 / std::sqrt(frequencyHz) : 0;
        });
    std::mt19937 random;
    std::vector<Complex> bins = mapped(magnitudes, [&](double magnitude) {
        return std::polar(magnitude, 2 * pi * static_cast<double>(random()) / std::mt19937::max());
    });

    // Van der Ouderaa, Schoukens and Renneboog (1988): clip, and keep only the phases of the result.
    std::vector<double> samples = inverseFft(bins);
    const double limit = 1.3 * std::sqrt(meanSquare(samples));
    for (int round = 0; round < 30; ++round) {
        bins = forwardFft(
            mapped(samples, [limit](double sample) { return std::clamp(sample, -limit, limit); }), size);
        for (std::size_t i = 0; i < bins.size(); ++i)
            bins[i] *= magnitudes[i] / std::sqrt(std::norm(bins[i]) + 1e-300);
        samples = inverseFft(bins);
    }
    const double peak = std::max(peakValue(samples), 1e-300);
    const double gain = dbToGain(levelDbfs);
    return {mapped(samples, [=](double sample) { return sample / peak * gain; }), sampleRateHz};
}

Signal repeatedWithGains(const Signal& period, std::span<const GainPoint> points)
{
    const double rateHz = period.sampleRateHz;
    const auto timesSeconds = mapped(points, std::mem_fn(&GainPoint::seconds));
    const auto gainsDb = mapped(points, std::mem_fn(&GainPoint::gainDb));
    Signal signal{std::vector<double>(toFrames(timesSeconds.back(), rateHz)), rateHz};
    const std::size_t first = toFrames(timesSeconds.front(), rateHz);
    for (std::size_t i = first; i < signal.samples.size(); ++i) {
        signal.samples[i] =
            period.samples[i % period.samples.size()] *
            dbToGain(interpolateLinear(timesSeconds, gainsDb, static_cast<double>(i) / rateHz));
    }
    const std::span sounding = std::span(signal.samples).subspan(first);
    const std::size_t fadeFrames = std::min(toFrames(0.1, rateHz), sounding.size() / 2);
    fadeIn(sounding.first(fadeFrames));
    fadeOut(sounding.last(fadeFrames));
    return signal;
}

Signal risingNoise(const Signal& period, GainPoint start, double risenSeconds)
{
    const std::size_t frames = period.samples.size();
    const std::size_t periods = toFrames(risenSeconds, period.sampleRateHz) / frames + 2;
    const double endSeconds = static_cast<double>(periods) * period.durationSeconds();
    Signal noise =
        repeatedWithGains(period, std::array<GainPoint, 3>{{start, {risenSeconds, 0}, {endSeconds + 1, 0}}});
    noise.samples.resize(periods * frames);
    return noise;
}

} // namespace polewright
