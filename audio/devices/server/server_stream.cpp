#include "audio/devices/server/server_stream.h"

#include "audio/devices/server/connection.h"
#include "core/base/message.h"

#include <algorithm>
#include <atomic>
#include <thread>
#include <utility>

namespace polewright {
namespace {

class ServerStream final : public Stream {
public:
    ServerStream(const Port& port, Direction direction, double latencySeconds,
                 std::shared_ptr<StreamCallback> callback)
        : m_callback(std::move(callback)),
          m_isInput(direction == Direction::Input),
          m_ownChannels(port.channels),
          m_deviceChannels(port.device.channels(direction)),
          m_own(blockFrames * m_ownChannels),
          m_whole(blockFrames * m_deviceChannels)
    {
        if (!open(port, direction, latencySeconds))
            throw Error("Cannot open \"%1\". Check its cable, and look for devices again.", port.device.name);
        m_thread = std::thread([this] { run(); });
    }

    ~ServerStream() override
    {
        m_isRunning = false;
        m_thread.join();
    }

    ServerStream(const ServerStream&) = delete;
    ServerStream& operator=(const ServerStream&) = delete;

    void giveUp() noexcept override { m_isAwaited = false; }

private:
    static constexpr std::size_t blockFrames = 512;

    bool open(const Port& port, Direction direction, double latencySeconds)
    {
        const std::vector<ServerConnection::Endpoint> endpoints = m_server.endpoints();
        const auto endpoint = std::ranges::find_if(endpoints, [&](const auto& each) {
            return each.device.serverName == port.device.serverName &&
                   each.device.channels(direction) == port.device.channels(direction);
        });
        if (endpoint == endpoints.end())
            return false;
        const pa_sample_spec format{PA_SAMPLE_FLOAT32NE, static_cast<std::uint32_t>(port.sampleRateHz),
                                    endpoint->positions.channels};
        m_stream.reset(pa_stream_new(m_server.context(), "Polewright", &format, &endpoint->positions));
        if (!m_stream)
            return false;
        const auto noteDropout = [](pa_stream* /*stream*/, void* self) {
            static_cast<ServerStream*>(self)->m_isDropout = true;
        };
        pa_stream_set_underflow_callback(m_stream.get(), noteDropout, this);
        const auto bytesOf = [&format](double seconds) {
            return static_cast<std::uint32_t>(
                pa_usec_to_bytes(static_cast<pa_usec_t>(seconds * 1e6), &format));
        };
        // The server's own period is a part of this, so it is given twice the time.
        constexpr auto usual = static_cast<std::uint32_t>(-1);
        const pa_buffer_attr buffer{usual, bytesOf(2 * latencySeconds), usual, usual,
                                    bytesOf(latencySeconds / 4)};
        // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange): they are flags.
        const auto flags = static_cast<pa_stream_flags_t>(PA_STREAM_NO_REMIX_CHANNELS | PA_STREAM_DONT_MOVE |
                                                          PA_STREAM_ADJUST_LATENCY);
        const char* name = port.device.serverName.c_str();
        // No volume is given: with flat volumes, it would turn up the device.
        if (m_isInput)
            pa_stream_connect_record(m_stream.get(), name, &buffer, flags);
        else
            pa_stream_connect_playback(m_stream.get(), name, &buffer, flags, nullptr, nullptr);
        m_server.await([this] { return pa_stream_get_state(m_stream.get()) != PA_STREAM_CREATING; });
        m_deviceName = name;
        return isOnItsDevice();
    }

    [[nodiscard]] bool isOnItsDevice() const
    {
        const char* name = pa_stream_get_device_name(m_stream.get());
        return name != nullptr && m_deviceName == name;
    }

    /// Whoever waits for samples finds out that they have stopped.
    void run()
    {
        while (m_isRunning && isOnItsDevice()) {
            if (m_isInput)
                record();
            else
                play();
            m_server.handleEvents();
        }
        if (!m_isInput && m_isAwaited && isOnItsDevice())
            m_server.finish(pa_stream_drain(m_stream.get(), nullptr, nullptr));
        pa_stream_disconnect(m_stream.get());
    }

    void play()
    {
        const std::size_t frameBytes = m_deviceChannels * sizeof(float);
        for (std::size_t left = pa_stream_writable_size(m_stream.get()) / frameBytes; left > 0;) {
            const std::size_t frames = std::min(left, blockFrames);
            m_callback->process({}, std::span(m_own).first(frames * m_ownChannels),
                                std::exchange(m_isDropout, false));
            for (std::size_t n = 0; n < frames; ++n)
                std::copy_n(&m_own[n * m_ownChannels], m_ownChannels, &m_whole[n * m_deviceChannels]);
            if (pa_stream_write(m_stream.get(), m_whole.data(), frames * frameBytes, nullptr, 0,
                                PA_SEEK_RELATIVE) < 0)
                return;
            left -= frames;
        }
    }

    void record()
    {
        const void* data = nullptr;
        std::size_t bytes = 0;
        while (pa_stream_peek(m_stream.get(), &data, &bytes) == 0 && bytes > 0) {
            const auto* samples = static_cast<const float*>(data); // Null where the server has lost some.
            const std::size_t total = bytes / (m_deviceChannels * sizeof(float));
            for (std::size_t first = 0; first < total; first += blockFrames) {
                const std::size_t frames = std::min(total - first, blockFrames);
                for (std::size_t n = 0; n < frames; ++n) {
                    std::copy_n(samples != nullptr ? samples + (first + n) * m_deviceChannels
                                                   : m_whole.data(),
                                m_ownChannels, &m_own[n * m_ownChannels]);
                }
                m_callback->process(std::span(m_own).first(frames * m_ownChannels), {}, samples == nullptr);
            }
            pa_stream_drop(m_stream.get());
        }
    }

    ServerConnection m_server;
    std::unique_ptr<pa_stream, void (*)(pa_stream*)> m_stream{nullptr, pa_stream_unref};
    std::string m_deviceName;
    std::shared_ptr<StreamCallback> m_callback;
    bool m_isInput;
    std::size_t m_ownChannels;
    std::size_t m_deviceChannels;
    std::vector<float> m_own;
    std::vector<float> m_whole; ///< Silent but for the channels that are played.
    bool m_isDropout = false;
    std::atomic<bool> m_isRunning = true;
    std::atomic<bool> m_isAwaited = true;
    std::thread m_thread;
};

} // namespace

std::unique_ptr<Stream> startServerStream(const Port& port, Direction direction, double latencySeconds,
                                          std::shared_ptr<StreamCallback> callback)
{
    return std::make_unique<ServerStream>(port, direction, latencySeconds, std::move(callback));
}

} // namespace polewright
