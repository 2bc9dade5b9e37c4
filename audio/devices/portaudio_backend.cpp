#include "audio/devices/portaudio_backend.h"

#include "audio/devices/host_stream.h"
#include "audio/devices/muted_standard_error.h"
#include "core/base/message.h"
#include "core/base/utf8.h"

#include <portaudio.h>

#include <algorithm>
#include <cstdlib>
#include <future>
#include <thread>

namespace polewright {
namespace {

/// PortAudio runs for as long as one of these lives.
class PortAudioLibrary {
public:
    PortAudioLibrary()
    {
        prepareThreadForHost();
        const MutedStandardError muted;
        if (const PaError error = Pa_Initialize(); error != paNoError)
            throw Error("The sound system did not start: %1. Check that other programs can play sound.",
                        Pa_GetErrorText(error));
    }

    ~PortAudioLibrary()
    {
        const auto hangs = [](const std::future<void>& closed) {
            return closed.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
        };
        if (std::ranges::any_of(m_lateCloses, hangs))
            return; // Pa_Terminate would close it, and hang as well.
        const MutedStandardError muted;
        Pa_Terminate();
    }

    PortAudioLibrary(const PortAudioLibrary&) = delete;
    PortAudioLibrary& operator=(const PortAudioLibrary&) = delete;

    void noteLateClose(std::future<void> closed) { m_lateCloses.push_back(std::move(closed)); }

private:
    std::vector<std::future<void>> m_lateCloses;
};

/// PortAudio's view of a stream's ports.
class StreamParameters {
public:
    explicit StreamParameters(const StreamConfig& config)
        : m_input(parametersOf(config.input, config.latencySeconds)),
          m_output(parametersOf(config.output, config.latencySeconds)),
          m_port(config.output.value_or(config.input.value_or(Port())))
    {
        prepareThreadForHost();
    }

    [[nodiscard]] const PaStreamParameters* input() const
    {
        return m_input.channelCount > 0 ? &m_input : nullptr;
    }
    [[nodiscard]] const PaStreamParameters* output() const
    {
        return m_output.channelCount > 0 ? &m_output : nullptr;
    }
    /// The output, or else the input.
    [[nodiscard]] const Port& port() const { return m_port; }

private:
    static PaStreamParameters parametersOf(const std::optional<Port>& port, double latencySeconds)
    {
        if (!port)
            return {};
        return {port->device.index, port->channels, paFloat32, latencySeconds,
                hostStreamInfo(port->device.index)};
    }

    PaStreamParameters m_input;
    PaStreamParameters m_output;
    Port m_port;
};

struct Relay {
    std::shared_ptr<StreamCallback> callback;
    std::size_t inputChannels = 0;
    std::size_t outputChannels = 0;

    static int process(const void* input, void* output, unsigned long frames,
                       const PaStreamCallbackTimeInfo* /*time*/, PaStreamCallbackFlags flags, void* data)
    {
        constexpr auto dropouts = paInputUnderflow | paInputOverflow | paOutputUnderflow | paOutputOverflow;
        const auto& self = *static_cast<Relay*>(data);
        self.callback->process(
            {static_cast<const float*>(input), input != nullptr ? frames * self.inputChannels : 0},
            {static_cast<float*>(output), output != nullptr ? frames * self.outputChannels : 0},
            (flags & dropouts) != 0);
        return paContinue;
    }
};

class PortAudioStream final : public Stream {
public:
    PortAudioStream(PortAudioLibrary& library, const StreamConfig& config,
                    std::shared_ptr<StreamCallback> callback)
        : m_library(library),
          m_relay(std::make_shared<Relay>(
              Relay{std::move(callback), static_cast<std::size_t>(config.input.value_or(Port()).channels),
                    static_cast<std::size_t>(config.output.value_or(Port()).channels)}))
    {
        const MutedStandardError muted;
        const StreamParameters parameters(config);
        PaError error = paDeviceUnavailable;
        // ALSA keeps a device busy for a moment after a scan.
        for (int attempt = 0; attempt < 4 && error == paDeviceUnavailable; ++attempt) {
            Pa_Sleep(100L * attempt);
            error = Pa_OpenStream(&m_stream, parameters.input(), parameters.output(),
                                  parameters.port().sampleRateHz, paFramesPerBufferUnspecified, paDitherOff,
                                  Relay::process, m_relay.get());
        }
        if (error == paNoError) {
            error = Pa_StartStream(m_stream);
            if (error != paNoError)
                Pa_CloseStream(m_stream);
        }
        if (error != paNoError)
            throw Error("Cannot open \"%1\" at %2 Hz: %3. Check its cable, close other programs that use it, "
                        "or choose another rate.",
                        parameters.port().device.name, parameters.port().sampleRateHz,
                        Pa_GetErrorText(error));
    }

    /// Stopping waits for the device, which an unplugged one never ends, so another thread does it.
    ~PortAudioStream() override
    {
        const MutedStandardError muted;
        std::packaged_task<void()> close([stream = m_stream, relay = m_relay] {
            prepareThreadForHost();
            Pa_StopStream(stream); // Aborting instead can kill the host's thread while it holds a lock.
            Pa_CloseStream(stream);
        });
        std::future<void> closed = close.get_future();
        std::thread(std::move(close)).detach();
        if (closed.wait_for(m_patience) != std::future_status::ready)
            m_library.noteLateClose(std::move(closed));
    }

    PortAudioStream(const PortAudioStream&) = delete;
    PortAudioStream& operator=(const PortAudioStream&) = delete;

    void giveUp() noexcept override { m_patience = std::chrono::milliseconds(150); }

private:
    PortAudioLibrary& m_library;
    std::shared_ptr<Relay> m_relay;
    PaStream* m_stream = nullptr;
    std::chrono::milliseconds m_patience{5000};
};

class PortAudioBackend final : public Backend {
public:
    std::vector<Device> devices() override
    {
        if (std::getenv("POLEWRIGHT_NO_SOUND_DEVICES") != nullptr)
            return {};
        // Windows offers each device through older interfaces too, which cut its name and resample unseen.
        const PaHostApiIndex wasapi = Pa_HostApiTypeIdToHostApiIndex(paWASAPI);
        const bool hasWasapi = wasapi >= 0 && Pa_GetHostApiInfo(wasapi)->deviceCount > 0;
        const PaHostApiInfo* usual = Pa_GetHostApiInfo(hasWasapi ? wasapi : Pa_GetDefaultHostApi());
        std::vector<Device> found;
        for (int index = 0; index < Pa_GetDeviceCount(); ++index) {
            const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
            if (hasWasapi && info.hostApi != wasapi && Pa_GetHostApiInfo(info.hostApi)->type != paASIO)
                continue;
            found.push_back({.hostApi = Pa_GetHostApiInfo(info.hostApi)->name,
                             .name = asValidUtf8(info.name),
                             .inputChannels = info.maxInputChannels,
                             .outputChannels = info.maxOutputChannels,
                             .defaultRateHz = info.defaultSampleRate,
                             .isDefaultInput = usual != nullptr && index == usual->defaultInputDevice,
                             .isDefaultOutput = usual != nullptr && index == usual->defaultOutputDevice,
                             .index = index});
        }
        return found;
    }

    bool supports(const StreamConfig& config) override
    {
        const MutedStandardError muted;
        const StreamParameters parameters(config);
        return Pa_IsFormatSupported(parameters.input(), parameters.output(),
                                    parameters.port().sampleRateHz) == paFormatIsSupported;
    }

    std::unique_ptr<Stream> start(const StreamConfig& config,
                                  std::shared_ptr<StreamCallback> callback) override
    {
        return std::make_unique<PortAudioStream>(m_library, config, std::move(callback));
    }

    double wait() override
    {
        const auto before = std::chrono::steady_clock::now();
        std::this_thread::sleep_for(
            std::chrono::milliseconds(25)); // So a live view gets over 25 frames a second.
        // A longer pause was the whole machine's, and is no fault of the device.
        return std::min(std::chrono::duration<double>(std::chrono::steady_clock::now() - before).count(),
                        0.1);
    }

private:
    PortAudioLibrary m_library;
};

} // namespace

std::unique_ptr<Backend> makePortAudioBackend()
{
    return std::make_unique<PortAudioBackend>();
}

} // namespace polewright
