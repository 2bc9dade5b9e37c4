#pragma once

#include "audio/devices/backend.h"

#include <pulse/pulseaudio.h>

#include <functional>

namespace polewright {

/// To the desktop's sound server. PipeWire speaks PulseAudio's protocol too. Use it from one thread at a
/// time.
class ServerConnection {
public:
    struct Endpoint {
        Device device;
        pa_channel_map positions{};
    };

    /// Never starts a server.
    ServerConnection();
    ~ServerConnection();
    ServerConnection(const ServerConnection&) = delete;
    ServerConnection& operator=(const ServerConnection&) = delete;

    [[nodiscard]] pa_context* context() const { return m_context; }
    [[nodiscard]] bool isReady() const;

    /// The sinks, then the sources. None without a server.
    std::vector<Endpoint> endpoints();
    /// Handles what the server sends, for a few milliseconds at most.
    void handleEvents();
    /// Gives up if the server is gone, or after some seconds. @return Whether the condition came true.
    bool await(const std::function<bool()>& condition);
    /// Takes over the operation, which may be null.
    void finish(pa_operation* operation);

private:
    pa_mainloop* m_loop;
    pa_context* m_context;
};

} // namespace polewright
