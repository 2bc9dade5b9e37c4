#include "audio/devices/sound_server.h"

#include "audio/devices/server/connection.h"
#include "audio/devices/server/server_stream.h"
#include "core/signal/curve.h"

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <utility>

namespace polewright {
namespace {

bool isOnServer(const std::optional<Port>& port)
{
    return port && !port->device.serverName.empty();
}

class ServerBackend final : public Backend {
public:
    explicit ServerBackend(std::unique_ptr<Backend> others) : m_others(std::move(others)) {}

    std::vector<Device> devices() override
    {
        const std::vector<Device> own = serverDevices();
        std::vector<Device> all = m_others->devices();
        for (Device& device : all) {
            device.isDefaultInput &= std::ranges::none_of(own, &Device::isDefaultInput);
            device.isDefaultOutput &= std::ranges::none_of(own, &Device::isDefaultOutput);
        }
        std::ranges::copy(own, std::back_inserter(all));
        return all;
    }

    bool supports(const StreamConfig& config) override
    {
        if (isOnServer(config.output))
            return !config.input;
        return isOnServer(config.input) ? !config.output : m_others->supports(config);
    }

    std::unique_ptr<Stream> start(const StreamConfig& config,
                                  std::shared_ptr<StreamCallback> callback) override
    {
        const std::optional<Port>& port = config.output ? config.output : config.input;
        if (!port || !isOnServer(port))
            return m_others->start(config, std::move(callback));
        return startServerStream(*port, config.output ? Direction::Output : Direction::Input,
                                 config.latencySeconds, std::move(callback));
    }

    double wait() override { return m_others->wait(); }

private:
    std::unique_ptr<Backend> m_others;
};

} // namespace

std::vector<Device> serverDevices()
{
    if (std::getenv("POLEWRIGHT_NO_SOUND_DEVICES") != nullptr)
        return {};
    return mapped(ServerConnection().endpoints(), [](const auto& each) { return each.device; });
}

bool chooseDefaultSink(const std::string& serverName)
{
    if (std::ranges::count(serverDevices(), serverName, &Device::serverName) == 0)
        return false;
    ServerConnection server;
    server.finish(pa_context_set_default_sink(server.context(), serverName.c_str(), nullptr, nullptr));
    return server.isReady();
}

std::unique_ptr<Backend> withSoundServer(std::unique_ptr<Backend> others)
{
    return std::make_unique<ServerBackend>(std::move(others));
}

} // namespace polewright
