#include "audio/take/take_label.h"

#include "audio/devices/installed_player.h"
#include "core/base/date.h"

namespace polewright {

void labelTake(Measurement& measurement, const Route& route, const MeasureSettings& settings,
               std::size_t microphone)
{
    measurement.isSimulated = route.input.device.isSimulated;
    TakeInfo& take = measurement.take;
    take.outputDevice = route.output ? route.output->device.label() : "";
    take.inputDevice = route.input.device.label();
    take.inputChannel = settings.inputChannels.at(microphone);
    take.date = isoDate(std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now()));
    take.notes = settings.notes;
    if (const auto warning = route.output ? equalizerInTheWayOf(route.output->device) : std::nullopt)
        take.warnings.push_back(warning->text());
}

} // namespace polewright
