#include "ui/equalize/device_button.h"

#include "core/io/export/device_design.h"

#include <QMenu>
#include <QPushButton>

namespace polewright {

QWidget* makeDeviceButton(Document& document)
{
    auto* button = new QPushButton(QObject::tr("Design for a device"));
    button->setObjectName(QStringLiteral("design-for-device"));
    button->setToolTip(
        QObject::tr("Sets its sample rate and its longest delay, and no more sections than it has slots"));
    button->setMenu(new QMenu(button));
    for (const DeviceProfile& device : deviceProfiles().subspan(1)) {
        button->menu()->addAction(QObject::tr(device.title), button, [&document, &device] {
            document.editDesign(
                [&](System& system, DesignSettings& project) { designFor(device, system, project); });
        });
    }
    return button;
}

} // namespace polewright
