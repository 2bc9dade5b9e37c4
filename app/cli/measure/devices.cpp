#include "app/cli/command.h"
#include "app/cli/terminal/terminal.h"
#include "audio/devices/audio_system.h"
#include "core/io/json.h"

namespace polewright {
namespace {

void runDevices(const Arguments& arguments)
{
    const std::vector<Device> devices = AudioSystem().scan();
    Json list = Json::array();
    std::string lines;
    for (const Device& device : devices) {
        const std::size_t number = list.size() + 1;
        list.push_back({{"number", number},
                        {"host_api", device.hostApi},
                        {"name", device.name},
                        {"input_channels", device.inputChannels},
                        {"output_channels", device.outputChannels},
                        {"default_sample_rate", device.defaultRateHz},
                        {"default_input", device.isDefaultInput},
                        {"default_output", device.isDefaultOutput},
                        {"simulated", device.isSimulated}});
        lines += Message("%1  %2  [%3 in, %4 out, %5 Hz]\n", number, device.label(), device.inputChannels,
                         device.outputChannels, device.defaultRateHz)
                     .text();
    }
    printResult(arguments.has("--json") ? toText({{"devices", list}}) : lines);
    if (devices.back().isSimulated)
        printNote(Message("No sound device was found. Connect one, or try the demo room."));
}

} // namespace

Command devicesCommand()
{
    return {"devices", "List the sound devices", "--json", {jsonSwitch()}, runDevices};
}

} // namespace polewright
