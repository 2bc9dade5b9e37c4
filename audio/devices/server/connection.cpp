#include "audio/devices/server/connection.h"

#include "core/base/text.h"
#include "core/base/utf8.h"

#include <algorithm>
#include <chrono>

namespace polewright {
namespace {

struct ServerListing {
    static void noteServer(pa_context* /*context*/, const pa_server_info* info, void* data)
    {
        if (info == nullptr)
            return;
        const auto text = [](const char* given) { return std::string(given != nullptr ? given : ""); };
        auto& self = *static_cast<ServerListing*>(data);
        self.hostApi = contains(text(info->server_name), "PipeWire") ? "PipeWire" : "PulseAudio";
        self.defaultSink = text(info->default_sink_name);
        self.defaultSource = text(info->default_source_name);
    }

    template <class Info>
    static void noteDevice(pa_context* /*context*/, const Info* info, int /*isLast*/, void* data)
    {
        if (info == nullptr)
            return;
        constexpr bool isSink = std::is_same_v<Info, pa_sink_info>;
        auto& self = *static_cast<ServerListing*>(data);
        self.endpoints.push_back(
            {{.hostApi = self.hostApi,
              .name = asValidUtf8(info->description != nullptr ? info->description : info->name),
              .inputChannels = isSink ? 0 : info->channel_map.channels,
              .outputChannels = isSink ? info->channel_map.channels : 0,
              .defaultRateHz = static_cast<double>(info->sample_spec.rate),
              .isDefaultInput = !isSink && self.defaultSource == info->name,
              .isDefaultOutput = isSink && self.defaultSink == info->name,
              .index = -1 - static_cast<int>(self.endpoints.size()),
              .serverName = info->name},
             info->channel_map});
    }

    /// Two microphones of one make have one description.
    [[nodiscard]] std::vector<ServerConnection::Endpoint> withDistinctNames() const
    {
        std::vector<ServerConnection::Endpoint> distinct = endpoints;
        for (auto& [device, positions] : distinct) {
            const auto isAlike = [&own = device](const ServerConnection::Endpoint& other) {
                return other.device.name == own.name &&
                       (other.device.inputChannels > 0) == (own.inputChannels > 0);
            };
            if (std::ranges::count_if(endpoints, isAlike) > 1)
                device.name += " (" + asValidUtf8(device.serverName) + ')';
        }
        return distinct;
    }

    std::string hostApi;
    std::string defaultSink;
    std::string defaultSource;
    std::vector<ServerConnection::Endpoint> endpoints;
};

} // namespace

ServerConnection::ServerConnection()
    : m_loop(pa_mainloop_new()), m_context(pa_context_new(pa_mainloop_get_api(m_loop), "Polewright"))
{
    if (pa_context_connect(m_context, nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) >= 0)
        await([this] { return isReady(); });
}

ServerConnection::~ServerConnection()
{
    pa_context_disconnect(m_context);
    pa_context_unref(m_context);
    pa_mainloop_free(m_loop);
}

bool ServerConnection::isReady() const
{
    return pa_context_get_state(m_context) == PA_CONTEXT_READY;
}

std::vector<ServerConnection::Endpoint> ServerConnection::endpoints()
{
    if (!isReady())
        return {};
    ServerListing listing;
    finish(pa_context_get_server_info(m_context, ServerListing::noteServer, &listing));
    finish(pa_context_get_sink_info_list(m_context, ServerListing::noteDevice<pa_sink_info>, &listing));
    finish(pa_context_get_source_info_list(m_context, ServerListing::noteDevice<pa_source_info>, &listing));
    return listing.withDistinctNames();
}

void ServerConnection::handleEvents()
{
    constexpr int patienceMicroseconds = 10'000;
    if (pa_mainloop_prepare(m_loop, patienceMicroseconds) >= 0 && pa_mainloop_poll(m_loop) >= 0)
        pa_mainloop_dispatch(m_loop);
}

bool ServerConnection::await(const std::function<bool()>& condition)
{
    const auto end = std::chrono::steady_clock::now() + std::chrono::seconds(5);
    while (!condition() && PA_CONTEXT_IS_GOOD(pa_context_get_state(m_context)) != 0 &&
           std::chrono::steady_clock::now() < end)
        handleEvents();
    return condition();
}

void ServerConnection::finish(pa_operation* operation)
{
    if (operation == nullptr)
        return;
    if (!await([operation] { return pa_operation_get_state(operation) != PA_OPERATION_RUNNING; }))
        pa_operation_cancel(operation);
    pa_operation_unref(operation);
}

} // namespace polewright
