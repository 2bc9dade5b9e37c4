// For the systems that have neither PipeWire nor PulseAudio.
#include "audio/devices/sound_server.h"

namespace polewright {

std::vector<Device> serverDevices()
{
    return {};
}

bool chooseDefaultSink(const std::string& /*serverName*/)
{
    return false;
}

std::unique_ptr<Backend> withSoundServer(std::unique_ptr<Backend> others)
{
    return others;
}

} // namespace polewright
