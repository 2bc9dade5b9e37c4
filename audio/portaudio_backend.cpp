#include "audio/portaudio_backend.h"

#include "core/base/message.h"

#include <portaudio.h>

#include <cstdio>

#ifdef __linux__
#include <fcntl.h>
#include <unistd.h>
#endif

namespace polewright {
namespace {

/// ALSA and JACK print a line for every device that they probe in vain, which would bury our own messages.
class MutedStandardError {
public:
    MutedStandardError()
    {
#ifdef __linux__
        const int sink = open("/dev/null", O_WRONLY | O_CLOEXEC);
        if (sink >= 0) {
            m_saved = dup(STDERR_FILENO);
            dup2(sink, STDERR_FILENO);
            close(sink);
        }
#endif
    }

    ~MutedStandardError()
    {
#ifdef __linux__
        if (m_saved >= 0) {
            dup2(m_saved, STDERR_FILENO);
            close(m_saved);
        }
#endif
    }

    MutedStandardError(const MutedStandardError&) = delete;
    MutedStandardError& operator=(const MutedStandardError&) = delete;

private:
    [[maybe_unused]] int m_saved = -1;
};

/// A measurement needs no low latency, and a generous buffer guards against dropouts.
PaStreamParameters parametersFor(const Device& device, int channels)
{
    return {device.index, channels, paFloat32, 0.1, nullptr};
}

class PortAudioStream final : public Stream {
public:
    PortAudioStream(const StreamConfig& config, StreamCallback& callback)
        : m_callback(callback), m_inputChannels(config.inputChannels), m_outputChannels(config.outputChannels)
    {
        const MutedStandardError muted;
        const PaStreamParameters input = parametersFor(config.input, config.inputChannels);
        const PaStreamParameters output = parametersFor(config.output, config.outputChannels);
        PaError error = Pa_OpenStream(&m_stream, &input, &output, config.sampleRateHz,
                                      paFramesPerBufferUnspecified, paDitherOff, relay, this);
        if (error == paNoError) {
            error = Pa_StartStream(m_stream);
            if (error != paNoError)
                Pa_CloseStream(m_stream);
        }
        if (error != paNoError) {
            throw Error("Cannot open \"%1\" with \"%2\" at %3 Hz: %4. Close other programs that use them, or "
                        "choose another rate.",
                        config.output.name, config.input.name, config.sampleRateHz, Pa_GetErrorText(error));
        }
    }

    ~PortAudioStream() override
    {
        const MutedStandardError muted;
        Pa_StopStream(m_stream); // Aborting instead can kill the host's thread while it holds a lock.
        Pa_CloseStream(m_stream);
    }

    PortAudioStream(const PortAudioStream&) = delete;
    PortAudioStream& operator=(const PortAudioStream&) = delete;

private:
    static int relay(const void* input, void* output, unsigned long frames,
                     const PaStreamCallbackTimeInfo* /*time*/, PaStreamCallbackFlags flags, void* data)
    {
        constexpr auto dropouts = paInputUnderflow | paInputOverflow | paOutputUnderflow | paOutputOverflow;
        const auto& self = *static_cast<PortAudioStream*>(data);
        self.m_callback.process(
            {static_cast<const float*>(input), input != nullptr ? frames * self.m_inputChannels : 0},
            {static_cast<float*>(output), output != nullptr ? frames * self.m_outputChannels : 0},
            (flags & dropouts) != 0);
        return paContinue;
    }

    StreamCallback& m_callback;
    std::size_t m_inputChannels;
    std::size_t m_outputChannels;
    PaStream* m_stream = nullptr;
};

class PortAudioBackend final : public Backend {
public:
    PortAudioBackend()
    {
        const MutedStandardError muted;
        if (const PaError error = Pa_Initialize(); error != paNoError)
            throw Error("The sound system did not start: %1. Check that other programs can play sound.",
                        Pa_GetErrorText(error));
    }

    ~PortAudioBackend() override
    {
        const MutedStandardError muted;
        Pa_Terminate();
    }

    PortAudioBackend(const PortAudioBackend&) = delete;
    PortAudioBackend& operator=(const PortAudioBackend&) = delete;

    std::vector<Device> devices() override
    {
        std::vector<Device> found;
        for (int index = 0; index < Pa_GetDeviceCount(); ++index) {
            const PaDeviceInfo& info = *Pa_GetDeviceInfo(index);
            found.push_back({.hostApi = Pa_GetHostApiInfo(info.hostApi)->name,
                             .name = info.name,
                             .inputChannels = info.maxInputChannels,
                             .outputChannels = info.maxOutputChannels,
                             .defaultRateHz = info.defaultSampleRate,
                             .isDefaultInput = index == Pa_GetDefaultInputDevice(),
                             .isDefaultOutput = index == Pa_GetDefaultOutputDevice(),
                             .index = index});
        }
        return found;
    }

    bool supports(const StreamConfig& config) override
    {
        const MutedStandardError muted;
        const PaStreamParameters input = parametersFor(config.input, config.inputChannels);
        const PaStreamParameters output = parametersFor(config.output, config.outputChannels);
        return Pa_IsFormatSupported(&input, &output, config.sampleRateHz) == paFormatIsSupported;
    }

    std::unique_ptr<Stream> start(const StreamConfig& config, StreamCallback& callback) override
    {
        return std::make_unique<PortAudioStream>(config, callback);
    }
};

} // namespace

std::unique_ptr<Backend> makePortAudioBackend()
{
    return std::make_unique<PortAudioBackend>();
}

} // namespace polewright
