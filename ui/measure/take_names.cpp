#include "ui/measure/take_names.h"

#include <QObject>
#include <QStringList>

namespace polewright {

QString positionName(int position)
{
    return QObject::tr("Position %1").arg(position);
}

QString loudspeakerName(int channel, const std::optional<Band>& played, bool isSimulated)
{
    QString name = QStringList{QObject::tr("Left"), QObject::tr("Right")}.value(
        channel - 1, QObject::tr("Output %1").arg(channel));
    const Band band = played.value_or(Band{10, 20'000});
    if (band.highHz < 550)
        name = QObject::tr("Subwoofer %1").arg(channel);
    else if (band.lowHz > 650)
        name = QObject::tr("%1 tweeter").arg(name);
    else if (band.lowHz > 130 || band.highHz < 3300)
        name = QObject::tr("%1 midrange").arg(name);
    return isSimulated ? QObject::tr("%1 (simulated)").arg(name) : name;
}

} // namespace polewright
