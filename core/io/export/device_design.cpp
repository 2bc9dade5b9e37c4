#include "core/io/export/device_design.h"

#include "core/design/system/output_settings.h"

#include <climits>

namespace polewright {

void designFor(const DeviceProfile& device, System& system, DesignSettings& project)
{
    for (const Output& output : std::vector(system.outputs)) {
        DesignSettings settings = settingsOf(system, project, output);
        if (device.slotCount && settings.sections > *device.slotCount) {
            settings.sections = *device.slotCount;
            setSettingsOf(system, project, output.id, settings);
        }
    }
    project.sampleRateHz = device.sampleRateHz ? device.sampleRateHz : project.sampleRateHz;
    if (device.console)
        system.bass.maxDelayMs = std::min(device.console->mostDelayMs, system.bass.maxDelayMs.value_or(1e6));
    system.bass.sharedSections = std::min(system.bass.sharedSections, device.slotCount.value_or(INT_MAX));
}

bool isDesignedFor(const DeviceProfile& device, const System& system, const DesignSettings& project)
{
    System fitted = system;
    DesignSettings settings = project;
    designFor(device, fitted, settings);
    return fitted == system && settings == project;
}

} // namespace polewright
