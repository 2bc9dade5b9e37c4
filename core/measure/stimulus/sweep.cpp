#include "core/measure/stimulus/sweep.h"

#include "core/base/message.h"
#include "core/signal/time/window.h"

namespace polewright {
namespace {

Signal unfadedSweep(Band band, double seconds, double levelDbfs, double sampleRateHz)
{
    // The frequency grows by a factor e in each time constant.
    const double timeConstantSeconds = seconds / std::log(band.highHz / band.lowHz);
    const double amplitude = dbToGain(levelDbfs);
    Signal sweep{std::vector<double>(toFrames(seconds, sampleRateHz)), sampleRateHz};
    for (std::size_t i = 0; i < sweep.samples.size(); ++i) {
        const double elapsedSeconds = static_cast<double>(i) / sampleRateHz;
        const double cycles =
            band.lowHz * timeConstantSeconds * std::expm1(elapsedSeconds / timeConstantSeconds);
        sweep.samples[i] = amplitude * std::sin(2 * pi * cycles);
    }
    return sweep;
}

} // namespace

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

void SweepSettings::requireInRange() const
{
    if (std::isnan(durationSeconds) || durationSeconds < shortestSeconds || durationSeconds > longestSeconds)
        throw UsageError("A sweep lasts from %1 to %2 s, not %3.", shortestSeconds, longestSeconds,
                         durationSeconds);
    if (std::isnan(levelDbfs) || levelDbfs < quietestDbfs || levelDbfs > 0)
        throw UsageError("A sweep's level is from %1 to 0 dBFS, not %2.", quietestDbfs, levelDbfs);
}

Signal makeSweep(const SweepSettings& settings, double sampleRateHz)
{
    requireSampleRate(sampleRateHz);
    settings.requireInRange();
    const Band band = settings.bandAt(sampleRateHz);
    const double seconds = settings.durationSeconds;
    if (seconds * (band.highHz - band.lowHz) / std::log(band.highHz / band.lowHz) < 15)
        throw UsageError(
            "A sweep from %1 to %2 Hz makes too few cycles in %3 s. Make it longer, or let it go higher.",
            band.lowHz, band.highHz, seconds);
    Signal sweep = unfadedSweep(band, seconds, settings.levelDbfs, sampleRateHz);

    // Each fade spans at least a cycle, or it would click.
    const auto fadeFrames = [&](double leastSeconds, double frequencyHz) {
        return toFrames(std::min(std::max(leastSeconds, 1 / frequencyHz), seconds / 4), sampleRateHz);
    };
    const std::span samples(sweep.samples);
    fadeIn(samples.first(fadeFrames(0.1, band.lowHz)));
    fadeOut(samples.last(fadeFrames(0.01, band.highHz / 4)));
    return sweep;
}

Signal makeChirp(Band band, double seconds, double levelDbfs, double sampleRateHz)
{
    Signal chirp = unfadedSweep(band, seconds, levelDbfs, sampleRateHz);
    const std::span samples(chirp.samples);
    fadeIn(samples.first(samples.size() / 5));
    fadeOut(samples.last(samples.size() / 5));
    return chirp;
}

double heardUpToHz(Band sweepBand)
{
    return sweepBand.lowHz < 75 && sweepBand.highHz <= 600 ? std::min(sweepBand.highHz, 300.0)
                                                           : sweepBand.highHz;
}

Band noiseBandWithin(Band sweepBand)
{
    const Band heard{sweepBand.lowHz, heardUpToHz(sweepBand)};
    const Band midrange = heard.within({100, 8000});
    return midrange.octaves() >= 2 ? midrange : Band{std::max(heard.lowHz, heard.highHz / 10), heard.highHz};
}

} // namespace polewright
