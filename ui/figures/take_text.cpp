#include "ui/figures/take_text.h"

#include "core/signal/frequency/unusable_bands.h"
#include "core/signal/time/gate_options.h"
#include "ui/figures/text.h"

#include <QDateTime>
#include <QObject>
#include <QStringList>

namespace polewright {
namespace {

QString localTimeOf(const std::string& isoDate)
{
    return QDateTime::fromString(QString::fromStdString(isoDate), Qt::ISODate)
        .toLocalTime()
        .toString(QStringLiteral("yyyy-MM-dd HH:mm"));
}

} // namespace

QStringList takeFacts(const Measurement& measurement, bool hasNotes)
{
    const TakeInfo& take = measurement.take;
    const ImpulseResponse* response = measurement.impulseResponse();
    QStringList lines{response != nullptr ? QObject::tr("An impulse response of %1 s at %2 Hz")
                                                .arg(response->durationSeconds(), 0, 'f', 2)
                                                .arg(response->sampleRateHz)
                                          : QObject::tr("A frequency response of %1 points")
                                                .arg(std::get<Spectrum>(measurement.data).values.size())};
    if (measurement.isImpedance)
        lines = {QObject::tr("An impedance")};
    if (measurement.isSimulated)
        lines << QObject::tr("Simulated");
    if (measurement.gate && !measurement.gate->isOpen())
        lines << QObject::tr("Its own gate: %1").arg(QString::fromStdString(gateText(*measurement.gate)));
    if (measurement.weight != 1)
        lines << QObject::tr("Weight %1").arg(measurement.weight);
    if (!take.date.empty())
        lines << localTimeOf(take.date);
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
    for (const Message& sentence : describe(take.unusableBands))
        lines << textOf(sentence);
    for (const AppliedCalibration& applied : take.calibrations)
        lines << QObject::tr("Calibrated by %1").arg(QString::fromStdString(applied.name));
    if (hasNotes && !take.notes.empty())
        lines << QObject::tr("Notes: %1").arg(QString::fromStdString(take.notes));
    for (const std::string& warning : take.warnings)
        lines << QString::fromStdString(warning);
    return lines;
}

QString takeText(const Measurement& measurement)
{
    return QString::fromStdString(measurement.name) + '\n' + takeFacts(measurement).join('\n');
}

QString verificationText(const KeptVerification& kept, bool isOfPresentDesign)
{
    QStringList sentences{textOf(kept.result.verdict())};
    if (!kept.date.empty())
        sentences << QObject::tr("Measured on %1, at %2.")
                         .arg(localTimeOf(kept.date), QString::fromStdString(kept.position));
    if (kept.result.isSimulated)
        sentences << QObject::tr("This measurement is simulated.");
    if (!isOfPresentDesign)
        sentences.prepend(QObject::tr("This verified an earlier design, and not the present one."));
    return sentences.join(' ');
}

} // namespace polewright
