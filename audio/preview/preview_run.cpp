#include "audio/preview/preview_run.h"

#include "audio/devices/stall_watch.h"
#include "audio/preview/voice_maker.h"

#include <chrono>
#include <future>

namespace polewright {
namespace {

/// The open streams. Destruction fades the output to silence first.
class PreviewStreams {
public:
    PreviewStreams(const PreviewRoute& route, std::shared_ptr<PreviewCallback> callback)
        : m_route(route), m_callback(std::move(callback))
    {
        for (const StreamConfig& config : route.streams)
            m_streams.push_back(route.backend->start(config, m_callback));
    }

    ~PreviewStreams()
    {
        m_callback->stage.stop();
        for (double waitedSeconds = 0;
             !m_callback->stage.hasStopped() && waitedSeconds < (m_hasStalled ? 0.1 : 1);)
            waitedSeconds += m_route.backend->wait();
        for (; !m_streams.empty(); m_streams.pop_back()) {
            if (m_hasStalled)
                m_streams.back()->giveUp();
        }
    }

    PreviewStreams(const PreviewStreams&) = delete;
    PreviewStreams& operator=(const PreviewStreams&) = delete;

    /// Lets a moment pass. @throws Error if a device has stopped.
    void wait()
    {
        const double waitedSeconds = m_route.backend->wait();
        const std::optional<Port>& input = m_route.streams.front().input;
        const bool isInputLost = input && m_inputWatch.hasStalled(m_callback->framesCaptured, waitedSeconds);
        m_hasStalled = m_outputWatch.hasStalled(m_callback->framesRendered, waitedSeconds) || isInputLost;
        if (m_hasStalled)
            throw Error("\"%1\" has stopped: it may have been unplugged. Check its cable, and look for "
                        "devices again.",
                        (isInputLost ? input.value_or(Port()) : m_route.layout.output).device.name);
    }

private:
    const PreviewRoute& m_route;
    std::shared_ptr<PreviewCallback> m_callback;
    std::vector<std::unique_ptr<Stream>> m_streams;
    StallWatch m_inputWatch;
    StallWatch m_outputWatch;
    bool m_hasStalled = false;
};

/// The worker's side of a preview: it keeps the ring filled, and has voices made as the choices change.
class Previewer {
public:
    Previewer(const PreviewRoute& route, Music* music, PreviewRemote& remote,
              const Cancellation& cancellation)
        : m_layout(route.layout),
          m_music(music),
          m_remote(remote),
          m_maker(music != nullptr ? music->spectrum() : LoudnessSpectrum({}, m_layout.output.sampleRateHz),
                  route.wiring, m_layout.output.sampleRateHz),
          m_voiced(remote.choices())
    {
        VoiceMaker::Made made = m_maker.make(m_voiced, cancellation);
        m_options = made.options;
        m_ringFrames = made.voice->ringFrames;
        const bool isFile = music != nullptr && music->sampleRateHz();
        m_callback =
            std::make_shared<PreviewCallback>(m_layout, std::move(made.voice), m_voiced.volumeDb, !isFile);
    }

    ~Previewer() { m_makingCancellation.request(); }
    Previewer(const Previewer&) = delete;
    Previewer& operator=(const Previewer&) = delete;

    [[nodiscard]] const std::shared_ptr<PreviewCallback>& callback() const { return m_callback; }

    /// @return Whether there is still something to hear.
    bool tend()
    {
        const PreviewChoices choices = m_remote.choices();
        m_callback->stage.setVolumeDb(choices.volumeDb);
        for (std::size_t channel = 0; channel < m_layout.outputChannels; ++channel)
            m_callback->stage.setMuted(channel, !choices.isHeard(static_cast<int>(channel) + 1));
        m_callback->voices.collect();
        revoice(choices);
        if (m_music != nullptr)
            feed(*m_music, choices.loops);
        if (!m_callback->isEnding || m_callback->programme.size() > 0)
            m_lastFedFrame = m_callback->framesRendered;
        return m_callback->framesRendered <= m_lastFedFrame + m_ringFrames;
    }

    [[nodiscard]] PreviewStatus status() const
    {
        const double rateHz = m_layout.output.sampleRateHz;
        PreviewStatus status{.sampleRateHz = rateHz,
                             .playedSeconds = static_cast<double>(m_callback->framesRendered) / rateHz,
                             .meters = m_callback->stage.takeReadings(),
                             .options = m_options,
                             .limitedFrames = m_callback->stage.limitedFrames(),
                             .gaps = m_callback->gaps};
        if (m_music != nullptr) {
            status.lengthSeconds = m_music->lengthSeconds();
            status.positionSeconds = std::max(m_music->positionSeconds() - queuedSeconds(), 0.0);
        }
        return status;
    }

private:
    [[nodiscard]] double queuedSeconds() const
    {
        return static_cast<double>(m_callback->programme.size()) / static_cast<double>(m_layout.channels) /
               m_layout.output.sampleRateHz;
    }

    void feed(Music& music, bool loops)
    {
        constexpr double aheadSeconds = 0.4; // Enough for a busy machine, and short enough for seeking.
        if (const std::optional<double> seconds = m_remote.takeSeekSeconds())
            music.seek(*seconds);
        while (queuedSeconds() < aheadSeconds) {
            const std::vector<float> block = music.next(loops);
            m_callback->isEnding = block.empty();
            if (block.empty() || !m_callback->programme.push(block))
                return;
        }
    }

    /// A refit can take longer than the ring lasts, so another thread makes the voices.
    void revoice(const PreviewChoices& choices)
    {
        if (!m_making.valid() && !choices.soundsLike(m_voiced)) {
            m_voiced = choices;
            m_making = std::async(std::launch::async,
                                  [this, choices] { return m_maker.make(choices, m_makingCancellation); });
        }
        // A simulated device waits for us, so its runs repeat exactly.
        const std::chrono::milliseconds patience(m_layout.output.device.isSimulated ? 60'000 : 20);
        if (m_making.valid() && m_making.wait_for(patience) == std::future_status::ready) {
            VoiceMaker::Made made = m_making.get();
            m_options = made.options;
            m_ringFrames = made.voice->ringFrames;
            m_callback->voices.post(std::move(made.voice));
        }
    }

    const PreviewCallback::Layout& m_layout;
    Music* m_music;
    PreviewRemote& m_remote;
    VoiceMaker m_maker;
    PreviewChoices m_voiced;
    std::shared_ptr<PreviewCallback> m_callback;
    std::vector<OptionStatus> m_options;
    std::size_t m_ringFrames = 0;
    std::size_t m_lastFedFrame = 0;
    Cancellation m_makingCancellation;
    std::future<VoiceMaker::Made> m_making; ///< Last, so that it is waited for before the maker goes.
};

} // namespace

PreviewStatus playPreview(AudioSystem& audio, const PreviewSettings& settings, PreviewRemote& remote,
                          const Cancellation& cancellation,
                          const std::function<bool(const PreviewStatus&)>& onStatus)
{
    const std::unique_ptr<Music> music =
        settings.inputDevice.empty() ? std::make_unique<Music>(settings.file) : nullptr;
    const PreviewRoute route = findPreviewRoute(audio, settings, music.get(), remote.choices());
    if (music)
        music->playAt(route.layout.output.sampleRateHz);

    Previewer previewer(route, music.get(), remote, cancellation);
    previewer.tend();
    cancellation.throwIfRequested();
    PreviewStreams streams(route, previewer.callback());
    while (true) {
        streams.wait();
        cancellation.throwIfRequested();
        PreviewStatus status = previewer.status();
        if ((onStatus && !onStatus(status)) || status.playedSeconds >= settings.seconds.value_or(INFINITY) ||
            !previewer.tend())
            return status;
    }
}

} // namespace polewright
