#include "core/io/export/device_design.h"

#include "core/design/system/output_settings.h"

#include <climits>

namespace polewright {

void designFor(const DeviceProfile& device, System& system, DesignSettings& project)
{
    const int slots = device.slotCount.value_or(INT_MAX);
    system.bass.sharedSections = std::min(system.bass.sharedSections, slots);
    // An input's filters would reach the mains too, so beside those the shared ones take the outputs' slots.
    const bool hasMains = system.subwoofers().size() < system.outputs.size();
    if (hasMains)
        system.bass.sharedSections = std::min(system.bass.sharedSections, slots / 2);
    for (const Output& output : std::vector(system.outputs)) {
        DesignSettings settings = settingsOf(system, project, output);
        if (const int most =
                slots - (hasMains && output.role == Role::Subwoofer ? system.bass.sharedSections : 0);
            settings.sections > most) {
            settings.sections = most;
            setSettingsOf(system, project, output.id, settings);
        }
    }
    project.sampleRateHz = device.sampleRateHz ? device.sampleRateHz : project.sampleRateHz;
    if (device.console)
        system.bass.maxDelayMs = std::min(device.console->mostDelayMs, system.bass.maxDelayMs.value_or(1e6));
}

} // namespace polewright
