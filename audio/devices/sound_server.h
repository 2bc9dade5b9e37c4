#pragma once

#include "audio/devices/backend.h"

namespace polewright {

/// The sinks and sources of PipeWire or PulseAudio. None where neither runs.
std::vector<Device> serverDevices();

/// Makes it the output of the desktop's programs. @return Whether the server has such a sink.
bool chooseDefaultSink(const std::string& serverName);

/// Lists the server's devices after the others, whose defaults they take over.
std::unique_ptr<Backend> withSoundServer(std::unique_ptr<Backend> others);

} // namespace polewright
