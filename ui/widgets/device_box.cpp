#include "ui/widgets/device_box.h"

#include "audio/devices/device_match.h"
#include "ui/widgets/page_layout.h"

namespace polewright {

std::string resolvedDevice(const std::string& remembered, const std::vector<Device>& devices,
                           Direction direction)
{
    const std::vector<Device> matches =
        bestMatches(devices, remembered.empty() ? "default" : remembered, direction);
    if (matches.size() == 1 || (remembered.empty() && !matches.empty()))
        return matches.front().label();
    return remembered.empty() ? devices.front().label() : remembered;
}

bool fillDevices(QComboBox& box, const std::vector<Device>& devices, Direction direction,
                 const std::string& chosen)
{
    box.clear();
    for (const Device& device : devices) {
        const QString label = QString::fromStdString(device.label());
        if (device.channels(direction) > 0)
            box.addItem(device.isSimulated
                            ? QObject::tr(device.name.c_str())
                            : QString::fromStdString(device.name + "  (" + device.hostApi + ')'),
                        label);
    }
    const QString label = QString::fromStdString(chosen);
    const bool isThere = box.findData(label) >= 0;
    if (!isThere && !devices.empty())
        box.addItem(QObject::tr("Not connected: %1").arg(label), label);
    box.setCurrentIndex(box.findData(label));
    widenList(box);
    return isThere;
}

} // namespace polewright
