#include "core/measure/stimulus/programme.h"

#include "core/base/expects.h"
#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/measure/stimulus/pink_noise.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

#include <array>

namespace polewright {
namespace {

constexpr double markLengthSeconds = 0.2;
constexpr double markSpacingSeconds = 0.6;
constexpr double gapSeconds = 0.3;

Band bandForMarks(const ProgrammeSettings& settings, int channel, double sampleRateHz)
{
    // A reference that is not itself measured may be a tweeter. Its band is the same in every measurement.
    const Band wanted{settings.referenceChannel ? 2000.0 : 200.0, std::min(12'000.0, 0.45 * sampleRateHz)};
    if (!settings.outputs.contains(channel) && std::ranges::count(settings.channels, channel) == 0)
        return wanted;
    const Band own = settings.sweepOf(channel).bandAt(sampleRateHz);
    const Band shared = wanted.within(own);
    if (shared.octaves() >= 2)
        return shared;
    const double highHz = heardUpToHz(own);
    return {std::max(own.lowHz, highHz / 8), highHz};
}

Signal makeProbe(const SweepSettings& sweep, double sampleRateHz)
{
    constexpr double quieterDb = 12;
    constexpr double half = probeLengthSeconds / 2;
    const Band swept = sweep.bandAt(sampleRateHz);
    const Band heard = swept.within({25, 12'000});
    const Band band = heard.octaves() >= 1 ? heard : swept;
    // A narrow band in the deep bass holds no line of so short a noise.
    if (band.highHz - band.lowHz < 10)
        return {};
    return repeatedWithGains(
        pinkNoisePeriod(band, sweep.levelDbfs, sampleRateHz),
        std::array<GainPoint, 4>{{{0, -quieterDb}, {half, -quieterDb}, {half + 0.05, 0}, {2 * half, 0}}});
}

} // namespace

SweepSettings ProgrammeSettings::sweepOf(int channel) const
{
    const auto own = outputs.find(channel);
    return own == outputs.end()
               ? sweep
               : SweepSettings{own->second.band, sweep.durationSeconds, own->second.levelDbfs};
}

double Programme::passEndSeconds() const
{
    return std::max(sweep.durationSeconds(),
                    markSeconds.empty() ? 0 : markSeconds.back() + mark.durationSeconds());
}

Band Programme::markBand() const
{
    const std::size_t size = fastFftSize(2 * mark.samples.size());
    double total = 0;
    const auto sums =
        mapped(forwardFft(mark.samples, size), [&](Complex bin) { return total += std::norm(bin); });
    const auto frequencyHzAt = [&](double share) {
        return static_cast<double>(std::ranges::lower_bound(sums, share * total) - sums.begin() + 1) *
               mark.sampleRateHz / static_cast<double>(size);
    };
    return {frequencyHzAt(0.05), frequencyHzAt(0.95)};
}

bool Programme::referTo(int channel)
{
    hasReference =
        hasReference ||
        (!markSeconds.empty() && std::ranges::count(passes, channel, &Pass::channel) == std::ssize(passes));
    return hasReference;
}

RenderedProgramme makeProgramme(const ProgrammeSettings& settings, double sampleRateHz,
                                std::optional<int> onlyChannel)
{
    const std::vector<int> channels = onlyChannel ? std::vector{*onlyChannel} : settings.channels;
    const auto onFrame = [=](double seconds) { return std::round(seconds * sampleRateHz) / sampleRateHz; };
    expects(channels.size() == 1 || settings.outputs.empty());
    const SweepSettings sweep = settings.sweepOf(channels.front());
    const int marking = settings.referenceChannel.value_or(channels.front());
    settings.sweepOf(marking).requireInRange();
    Programme programme{.sweep = makeSweep(sweep, sampleRateHz),
                        .mark = makeChirp(bandForMarks(settings, marking, sampleRateHz), markLengthSeconds,
                                          settings.sweepOf(marking).levelDbfs, sampleRateHz),
                        .hasReference = settings.referenceChannel.has_value()};
    const double beforeSeconds = markLengthSeconds + 0.5;
    const double afterSeconds = programme.sweep.durationSeconds() + settings.decaySeconds;
    programme.markSeconds = {onFrame(-beforeSeconds - markSpacingSeconds), onFrame(-beforeSeconds),
                             onFrame(afterSeconds), onFrame(afterSeconds + markSpacingSeconds)};

    if (settings.hasProbe)
        programme.probe = makeProbe(sweep, sampleRateHz);
    programme.probeSeconds = programme.markSeconds.front() -
                             (programme.probe.samples.empty() ? 0 : onFrame(probeLengthSeconds + 0.5));

    double endSeconds = settings.wakeSeconds + gapSeconds;
    for (const int channel : channels) {
        for (int repeat = 0; repeat < settings.repeats; ++repeat) {
            programme.passes.push_back({channel, onFrame(endSeconds - programme.probeSeconds)});
            endSeconds = programme.passes.back().startSeconds + programme.passEndSeconds() + 2 * gapSeconds;
        }
    }
    const std::size_t frames = toFrames(endSeconds, sampleRateHz);
    if (frames * channels.size() > limits::frames)
        throw UsageError(
            "These sweeps would last %1 s, which passes the limit of %2 samples. Use fewer or shorter ones.",
            std::round(endSeconds), limits::frames);

    Tracks tracks;
    const auto place = [&](int channel, const Signal& sound, double startSeconds) {
        Signal& track = tracks.try_emplace(channel, Signal{{}, sampleRateHz}).first->second;
        track.samples.resize(frames);
        std::ranges::copy(sound.samples, track.samples.begin() + static_cast<std::ptrdiff_t>(
                                                                     toFrames(startSeconds, sampleRateHz)));
    };
    if (settings.wakeSeconds > 0) {
        const Signal noise =
            pinkNoisePeriod(noiseBandWithin(sweep.bandAt(sampleRateHz)), sweep.levelDbfs, sampleRateHz);
        const std::array<GainPoint, 3> rise{
            {{0, -30}, {std::min(settings.wakeSeconds / 2, 0.5), -18}, {settings.wakeSeconds, -18}}};
        place(channels.front(), repeatedWithGains(noise, rise), 0);
    }
    for (const Programme::Pass& pass : programme.passes) {
        place(pass.channel, programme.probe, pass.startSeconds + programme.probeSeconds);
        place(pass.channel, programme.sweep, pass.startSeconds);
        for (const double seconds : programme.markSeconds)
            place(settings.referenceChannel.value_or(pass.channel), programme.mark,
                  pass.startSeconds + seconds);
    }
    return {std::move(programme), std::move(tracks)};
}

} // namespace polewright
