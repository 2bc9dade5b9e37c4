#include "ui/files/file_reader.h"

#include "ui/model/paths.h"

#include <QMetaMethod>

namespace polewright {
namespace {

/// A sound file's channels have no names to choose by.
bool needsAsking(const Reading& reading)
{
    const bool offersChoice =
        reading.curves.size() > 1 && (!reading.columns.empty() || !reading.curves.back().empty());
    return reading.others.empty() && (offersChoice || !reading.doubts.empty());
}

} // namespace

struct FileReader::Batch {
    QStringList waiting;
    bool alwaysAsks = false;
    std::function<void(Result&)> onDone;
    ReadOptions lastChoice; ///< Files that are opened together are mostly alike.
    Result result;

    void keep(Measurement measurement, const QString& file)
    {
        result.measurements.push_back(std::move(measurement));
        result.files << file;
    }

    void keepAll(Reading& reading, const QString& file)
    {
        if (reading.curves.size() > 1 && reading.others.empty())
            result.remarks << FileReader::tr("Of %1, the first of %2 channels was read. For another, use "
                                             "File, Open with options.")
                                  .arg(QString::fromStdString(reading.measurement.name),
                                       QString::number(reading.curves.size()));
        for (const Message& doubt : reading.doubts)
            result.failures << QString::fromStdString(doubt.text());
        keep(std::move(reading.measurement), file);
        for (Measurement& other : reading.others)
            keep(std::move(other), file);
    }
};

FileReader::FileReader(ReadFile readFile, QWidget& parent, bool takesAll)
    : m_read(readFile), m_parent(parent), m_takesAll(takesAll)
{
    m_jobs.announce(parent, tr("Reading files"));
}

void FileReader::read(const QStringList& files, bool alwaysAsks, std::function<void(Result&)> onDone)
{
    readNext(std::make_shared<Batch>(Batch{files, alwaysAsks, std::move(onDone)}));
}

void FileReader::readNext(const std::shared_ptr<Batch>& batch)
{
    if (batch->waiting.isEmpty()) {
        batch->onDone(batch->result);
        return;
    }
    const QString file = batch->waiting.takeFirst();
    if (batch->alwaysAsks) {
        ask(batch, file);
        return;
    }
    m_jobs.add([this, batch, file, readFile = m_read, takesAll = m_takesAll](const auto& job) {
        std::shared_ptr<Reading> reading;
        QString failure;
        try {
            reading = std::make_shared<Reading>(readFile(toPath(file), {.takesAll = takesAll}));
        } catch (const AmbiguousFile&) {
            reading = nullptr;
        } catch (const std::exception& error) {
            failure = QString::fromUtf8(error.what());
        }
        job.deliver([this, batch, file, reading, failure] {
            if (failure.isEmpty() && (!reading || needsAsking(*reading))) {
                ask(batch, file);
                return;
            }
            if (reading)
                batch->keepAll(*reading, file);
            else
                batch->result.failures << failure;
            readNext(batch);
        });
    });
}

void FileReader::ask(const std::shared_ptr<Batch>& batch, const QString& file)
{
    auto* dialog = new ImportDialog(file, m_read, batch->lastChoice, &m_parent);
    if (isSignalConnected(QMetaMethod::fromSignal(&FileReader::recordingChosen)))
        dialog->offerDeconvolving();
    connect(dialog, &QDialog::finished, this, [this, batch, dialog, file](int result) {
        if (result == QDialog::Accepted) {
            batch->keep(dialog->reading()->measurement, file);
            batch->lastChoice = dialog->settings();
        }
        dialog->deleteLater();
        if (result == ImportDialog::asRecording)
            emit recordingChosen(file);
        readNext(batch);
    });
    dialog->open();
}

} // namespace polewright
