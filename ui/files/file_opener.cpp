#include "ui/files/file_opener.h"

#include "core/io/filter_file.h"
#include "core/io/measurement_file.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"

#include <QFileInfo>
#include <QInputDialog>
#include <QRegularExpression>

namespace polewright {
namespace {

/// The words that the files' names begin with, or else the first name.
QString sharedStem(std::span<const Measurement> positions)
{
    const auto stemOf = [](const Measurement& position) {
        return QFileInfo(QString::fromStdString(position.name)).completeBaseName();
    };
    QString shared = stemOf(positions.front());
    for (const Measurement& position : positions) {
        while (!stemOf(position).startsWith(shared))
            shared.truncate(shared.lastIndexOf(QRegularExpression(QStringLiteral("[-_ .]"))));
    }
    return shared.isEmpty() ? stemOf(positions.front()) : shared;
}

} // namespace

FileOpener::FileOpener(Document& document, Notice& notice, QWidget& window)
    : m_document(document), m_notice(notice), m_window(window), m_reader(readMeasurementFile, window)
{
    connect(&m_reader, &FileReader::busyChanged, this,
            [this](bool isBusy) { m_window.setCursor(isBusy ? Qt::BusyCursor : Qt::ArrowCursor); });
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice.report(message); });
}

void FileOpener::openMeasurements(const QStringList& files, bool alwaysAsks)
{
    m_reader.read(files, alwaysAsks, [this](FileReader::Result& result) {
        if (!result.measurements.empty()) {
            const QString stem = sharedStem(result.measurements);
            const QString name = m_document.unusedName(
                result.measurements.front().isSimulated ? tr("%1 (simulated)").arg(stem) : stem);
            for (Measurement& position : result.measurements)
                m_document.addPosition(name, std::move(position));
            emit measurementsOpened();
        }
        if (result.failures.isEmpty())
            m_notice.report(result.remarks.value(0), Notice::Kind::Success);
        else
            m_notice.report(result.failures.join('\n'));
    });
}

void FileOpener::importEqualizer(const QString& file, std::optional<double> sampleRateHz)
{
    m_jobs.add([this, file, sampleRateHz](const auto& job) {
        try {
            job.deliver([this, name = QFileInfo(file).fileName(),
                         imported = readEqualizer(toPath(file), sampleRateHz)] {
                m_document.addRival({name.toStdString(),
                                     std::make_shared<const std::vector<FilterChannel>>(imported.channels)});
                emit equalizerImported();
                QStringList sentences{
                    tr("Imported %1: %2.").arg(name, QString::fromStdString(imported.kind.text()))};
                for (const Message& remark : imported.remarks)
                    sentences << QString::fromStdString(remark.text());
                m_notice.report(sentences.join(' '), Notice::Kind::Success);
            });
        } catch (const AmbiguousFile&) {
            job.deliver([this, file] { askForRate(file); });
        }
    });
}

void FileOpener::askForRate(const QString& file)
{
    bool isAccepted = false;
    const QString rate = QInputDialog::getItem(&m_window, tr("Sample rate"),
                                               tr("The file does not tell the rate that its biquads are made "
                                                  "for, in Hz.\nMost miniDSPs run at 96000."),
                                               {"96000", "48000", "44100", "192000"}, 0, false, &isAccepted);
    if (isAccepted)
        importEqualizer(file, rate.toDouble());
}

} // namespace polewright
