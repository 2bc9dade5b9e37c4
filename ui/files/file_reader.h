#pragma once

#include "ui/files/import_dialog.h"

namespace polewright {

/// Reads files in the background, and shows each doubtful one to the user before it is handed over.
class FileReader : public QObject {
    Q_OBJECT

public:
    struct Result {
        std::vector<Measurement> measurements;
        QStringList files; ///< Of those measurements.
        QStringList failures;
        QStringList remarks;
    };

    /// @param takesAll Of a file of several whole measurements, where otherwise the user chooses one.
    FileReader(ReadFile readFile, QWidget& parent, bool takesAll = false);

    /// @param alwaysAsks Shows the sure ones too.
    void read(const QStringList& files, bool alwaysAsks, std::function<void(Result&)> onDone);

signals:
    /// The import dialog offers this only if someone listens.
    void recordingChosen(const QString& file);

private:
    struct Batch;
    void readNext(const std::shared_ptr<Batch>& batch);
    void ask(const std::shared_ptr<Batch>& batch, const QString& file);

    ReadFile m_read;
    QWidget& m_parent;
    bool m_takesAll;
    BackgroundJobs m_jobs;
};

} // namespace polewright
