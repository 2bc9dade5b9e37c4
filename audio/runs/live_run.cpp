#include "audio/runs/live_run.h"

#include "audio/take/connection.h"
#include "audio/take/music_excerpt.h"
#include "audio/take/take_label.h"
#include "core/measure/quality/recording_faults.h"
#include "core/measure/sound_pressure.h"
#include "core/measure/stimulus/pink_noise.h"

namespace polewright {
namespace {

constexpr double noiseRiseSeconds = 1;

LiveRig rigOf(const Route& route, const MeasureSettings& settings, std::size_t periodFrames)
{
    const bool hearsReference = settings.loopbackChannel.has_value();
    const SweepSettings sweep = route.fitted(settings.programme).sweepOf(settings.programme.channels.front());
    return {.sampleRateHz = hearsReference ? route.input.sampleRateHz : route.playingRateHz(),
            .band = sweep.bandAt(route.playingRateHz()),
            .otherClockHz =
                hearsReference || route.isDuplex ? std::nullopt : std::optional(route.input.sampleRateHz),
            // On another device's clock, the noise that the loopback hears has no whole period.
            .periodFrames = hearsReference && !route.isDuplex ? 0 : periodFrames,
            .settleSeconds = periodFrames > 0 ? noiseRiseSeconds + 1 : 0.8,
            .calibrations = settings.calibrationOf(0).curves()};
}

} // namespace

LiveFeed::LiveFeed(Route route, MeasureSettings settings, const Signal& played, std::size_t loopFrames,
                   bool isNoise)
    : analyser(rigOf(route, settings, isNoise ? loopFrames : 0)),
      m_route(std::move(route)),
      m_settings(std::move(settings)),
      m_played(played),
      m_loopFrames(loopFrames)
{
}

bool LiveFeed::add(const std::vector<std::vector<double>>& blocks)
{
    m_framesSinceClip =
        std::ranges::any_of(blocks, isClipped) ? 0 : m_framesSinceClip + blocks.front().size();
    analyser.addMeasured(blocks.front());
    if (m_settings.loopbackChannel)
        return analyser.addReference(blocks.back());
    std::vector<double> reference(analyser.lackingFrames());
    for (double& sample : reference) {
        m_position -= m_position == m_played.samples.size() ? m_loopFrames : 0;
        sample = m_position < m_played.samples.size() ? m_played.samples[m_position++] : 0;
    }
    return analyser.addReference(reference);
}

std::optional<double> LiveFeed::splOffsetDb() const
{
    const std::optional<double> sensitivityDbfs = m_settings.calibrationOf(0).sensitivityDbfs;
    if (!sensitivityDbfs || m_settings.loopbackChannel)
        return std::nullopt;
    return toDbSpl(m_settings.programme.sweepOf(m_settings.programme.channels.front()).levelDbfs,
                   *sensitivityDbfs);
}

Measurement LiveFeed::kept() const
{
    Measurement measurement = analyser.kept();
    labelTake(measurement, m_route, m_settings, 0);
    TakeInfo& take = measurement.take;
    take.splOffsetDb = splOffsetDb();
    take.timing = m_settings.loopbackChannel ? TimingReference::Loopback : TimingReference::None;
    if (m_route.output) {
        take.outputChannel = m_settings.programme.channels.front();
        take.levelDbfs = m_settings.programme.sweepOf(take.outputChannel).levelDbfs;
    }
    if (hasClipped())
        take.warnings.push_back(
            Message("The input clips, which falsifies the response. Lower the input gain or the level, "
                    "and measure again.")
                .text());
    return measurement;
}

void watchTransfer(AudioSystem& audio, MeasureSettings settings, const std::filesystem::path& music,
                   const RunControl& control, const std::function<bool(LiveFeed&, bool, double)>& onTurn)
{
    settings.keepFirstPath();
    // Without a cable the timing reference is a loudspeaker, which the microphone must not hear.
    if (!settings.loopbackChannel)
        settings.programme.referenceChannel.reset();
    if (settings.outputDevice.empty() && !settings.loopbackChannel)
        throw UsageError(
            "A transfer function needs a reference. Choose an output to play on, or the loopback input "
            "that hears what is played.");
    if (settings.outputDevice.empty() && !music.empty())
        throw UsageError("There is no output to play %1 on. Choose one, or play it from elsewhere.", music);
    const Route route = findRoute(audio, settings);
    const int channel = settings.programme.channels.front();
    const SweepSettings sweep = route.fitted(settings.programme).sweepOf(channel);
    sweep.requireInRange();
    const double rateHz = route.playingRateHz();
    Signal played;
    std::size_t loopFrames = 0;
    if (!music.empty()) {
        played = musicExcerpt(music, 300, sweep, rateHz);
        loopFrames = played.samples.size();
    } else if (route.output) {
        const Signal period = pinkNoisePeriod(sweep.bandAt(rateHz), sweep.levelDbfs, rateHz);
        played = risingNoise(period, {0, -30}, noiseRiseSeconds);
        loopFrames = period.samples.size();
    }
    countDown(settings.countdownSeconds, control);
    LiveFeed feed(route, settings, played, loopFrames, music.empty());
    const int cableChannel = settings.programme.referenceChannel.value_or(channel);
    Connection connection(route, route.output ? Tracks{{channel, played}, {cableChannel, played}} : Tracks(),
                          loopFrames);
    double peak = 0;
    for (bool isNew = false; onTurn(feed, isNew, connection.recordedSeconds());) {
        const Connection::Blocks blocks = connection.next(control.cancellation);
        peak = std::max(peak, peakValue(blocks.front()));
        if (connection.recordedSeconds() > 4)
            requireNotSilent(std::array{peak});
        isNew = feed.add(blocks);
        control.onProgress({Message("Running"), 0, connection.meters()});
    }
}

} // namespace polewright
