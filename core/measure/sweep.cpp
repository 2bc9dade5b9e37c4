#include "core/measure/sweep.h"

#include "core/base/message.h"
#include "core/signal/window.h"

namespace polewright {

Band SweepSettings::bandAt(double sampleRateHz) const
{
    const Band result = band.value_or(Band{10, std::min(22'000.0, 0.49 * sampleRateHz)});
    if (result.lowHz < 1 || result.highHz <= result.lowHz || result.highHz >= sampleRateHz / 2) {
        throw UsageError("A sweep from %1 to %2 Hz cannot be played at %3 Hz. It must rise, and end below "
                         "the Nyquist frequency, %4 Hz.",
                         result.lowHz, result.highHz, sampleRateHz, sampleRateHz / 2);
    }
    return result;
}

Signal makeSweep(const SweepSettings& settings, double sampleRateHz)
{
    requireSampleRate(sampleRateHz);
    const Band band = settings.bandAt(sampleRateHz);
    const double seconds = settings.durationSeconds;
    if (std::isnan(seconds) || seconds < SweepSettings::shortestSeconds ||
        seconds > SweepSettings::longestSeconds)
        throw UsageError("A sweep lasts from %1 to %2 s, not %3.", SweepSettings::shortestSeconds,
                         SweepSettings::longestSeconds, seconds);
    if (std::isnan(settings.levelDbfs) || settings.levelDbfs < SweepSettings::quietestDbfs ||
        settings.levelDbfs > 0)
        throw UsageError("A sweep's level is from %1 to 0 dBFS, not %2.", SweepSettings::quietestDbfs,
                         settings.levelDbfs);

    // The frequency grows by a factor e in each time constant.
    const double timeConstantSeconds = seconds / std::log(band.highHz / band.lowHz);
    const double amplitude = dbToGain(settings.levelDbfs);
    Signal sweep{std::vector<double>(toFrames(seconds, sampleRateHz)), sampleRateHz};
    for (std::size_t i = 0; i < sweep.samples.size(); ++i) {
        const double elapsedSeconds = static_cast<double>(i) / sampleRateHz;
        const double cycles =
            band.lowHz * timeConstantSeconds * std::expm1(elapsedSeconds / timeConstantSeconds);
        sweep.samples[i] = amplitude * std::sin(2 * pi * cycles);
    }

    // Each fade spans at least a cycle, or it would click.
    const auto fadeFrames = [&](double leastSeconds, double frequencyHz) {
        return toFrames(std::min(std::max(leastSeconds, 1 / frequencyHz), seconds / 4), sampleRateHz);
    };
    const std::span samples(sweep.samples);
    fadeIn(samples.first(fadeFrames(0.1, band.lowHz)));
    fadeOut(samples.last(fadeFrames(0.01, band.highHz / 4)));
    return sweep;
}

} // namespace polewright
