#include "ui/files/file_reader.h"

#include "ui/model/paths.h"

namespace polewright {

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
};

FileReader::FileReader(ReadFile readFile, QWidget& parent) : m_read(readFile), m_parent(parent)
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
    m_jobs.add([this, batch, file, readFile = m_read](const auto& job) {
        std::shared_ptr<Reading> reading;
        QString failure;
        try {
            reading = std::make_shared<Reading>(readFile(toPath(file), {}));
        } catch (const AmbiguousFile&) {
            reading = nullptr;
        } catch (const std::exception& error) {
            failure = QString::fromUtf8(error.what());
        }
        job.deliver([this, batch, file, reading, failure] {
            const bool hasSeveral = reading && reading->curves.size() > 1;
            if (failure.isEmpty() &&
                (!reading || !reading->doubts.empty() || (hasSeveral && !reading->columns.empty()))) {
                ask(batch, file);
                return;
            }
            if (hasSeveral)
                batch->result.remarks << tr("Of %1, the first of %2 channels was read. For another, use "
                                            "File, Open with options.")
                                             .arg(QString::fromStdString(reading->measurement.name),
                                                  QString::number(reading->curves.size()));
            if (reading)
                batch->keep(std::move(reading->measurement), file);
            else
                batch->result.failures << failure;
            readNext(batch);
        });
    });
}

void FileReader::ask(const std::shared_ptr<Batch>& batch, const QString& file)
{
    auto* dialog = new ImportDialog(file, m_read, batch->lastChoice, &m_parent);
    connect(dialog, &QDialog::finished, this, [this, batch, dialog, file](int result) {
        if (result == QDialog::Accepted) {
            batch->keep(dialog->reading()->measurement, file);
            batch->lastChoice = dialog->settings();
        }
        dialog->deleteLater();
        readNext(batch);
    });
    dialog->open();
}

} // namespace polewright
