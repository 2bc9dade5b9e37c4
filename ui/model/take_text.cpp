#include "ui/model/take_text.h"

#include <QDateTime>
#include <QLocale>
#include <QObject>
#include <QStringList>

namespace polewright {

QString takeText(const Measurement& measurement)
{
    const TakeInfo& take = measurement.take;
    QStringList lines{QString::fromStdString(measurement.name)};
    if (!take.date.empty())
        lines << QLocale().toString(
            QDateTime::fromString(QString::fromStdString(take.date), Qt::ISODate).toLocalTime(),
            QLocale::ShortFormat);
    if (!take.outputDevice.empty())
        lines << QObject::tr("Output %1 of %2")
                     .arg(take.outputChannel)
                     .arg(QString::fromStdString(take.outputDevice));
    if (!take.inputDevice.empty())
        lines << QObject::tr("Input %1 of %2")
                     .arg(take.inputChannel)
                     .arg(QString::fromStdString(take.inputDevice));
    if (take.levelDbfs)
        lines << QObject::tr("Played at %1 dBFS").arg(*take.levelDbfs);
    if (take.timing != TimingReference::None)
        lines << (take.timing == TimingReference::Loopback ? QObject::tr("Timed by a loopback")
                                                           : QObject::tr("Timed by an acoustic reference"));
    if (const std::optional<Band>& usable = take.quality.usableBand)
        lines << QObject::tr("Usable from %1 to %2 Hz")
                     .arg(usable->lowHz, 0, 'f', 0)
                     .arg(usable->highHz, 0, 'f', 0);
    for (const AppliedCalibration& applied : take.calibrations)
        lines << QObject::tr("Calibrated by %1").arg(QString::fromStdString(applied.name));
    if (!take.notes.empty())
        lines << QObject::tr("Notes: %1").arg(QString::fromStdString(take.notes));
    for (const std::string& warning : take.warnings)
        lines << QString::fromStdString(warning);
    return lines.join('\n');
}

} // namespace polewright
