#pragma once

#include "ui/files/file_reader.h"
#include "ui/model/document.h"

namespace polewright {

class Notice;

/// Brings other programs' measurements and equalizers into the document.
class FileOpener : public QObject {
    Q_OBJECT

public:
    FileOpener(Document& document, Notice& notice, QWidget& window);

    /// Grouped into loudspeakers by their names. A file that cannot be read is named, and the others still
    /// open.
    /// @param output Of a described system, if they are that one's.
    void openMeasurements(const QStringList& files, bool alwaysAsks, OutputId output = 0);
    /// As measurements of no loudspeaker, which may be impedances. @param isShown Whether the user is to see
    /// them.
    void openOnWorkbench(const QStringList& files, bool isShown);
    /// As a measurement of these outputs playing at once.
    void openTogether(const QString& file, const std::vector<OutputId>& outputs);
    /// Asks for the rate of raw coefficients unless it is given, and before it reads outside the file's
    /// folder.
    void importEqualizer(const QString& file, std::optional<double> sampleRateHz = {},
                         const std::vector<std::filesystem::path>& allowed = {});

signals:
    void measurementsOpened(const QStringList& files);
    /// Those that are new.
    void outputsAdded(const std::vector<OutputId>& ids);
    void openedOnWorkbench(bool areImpedances);
    void equalizerImported();
    void recordingChosen(const QString& file);

private:
    void reportOn(const FileReader::Result& result);
    void askForRate(const QString& file, const std::vector<std::filesystem::path>& allowed);

    Document& m_document;
    Notice& m_notice;
    QWidget& m_window;
    FileReader m_reader;
    FileReader m_anyReader;
    BackgroundJobs m_jobs;
};

} // namespace polewright
