#pragma once

#include "core/io/import/reading.h"
#include "ui/model/background_jobs.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace polewright {

class Notice;
class ResponsePlot;

using ReadFile = Reading (*)(const std::filesystem::path&, const ReadOptions&);

/// Shows what was understood of a file, and lets the user correct that before anything relies on it.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QString file, ReadFile read, ReadOptions options, QWidget* parent);

    [[nodiscard]] const ReadOptions& settings() const { return m_options; }
    void setSettings(const ReadOptions& options);
    /// Not null once the dialog is accepted.
    [[nodiscard]] const std::shared_ptr<const Reading>& reading() const { return m_reading; }

    /// A result beside Accepted and Rejected: the user wants the file deconvolved.
    static constexpr int asRecording = 2;
    void offerDeconvolving() { m_offersDeconvolving = true; }

signals:
    void settingsChanged();

private:
    void reread();
    void showReading(std::shared_ptr<const Reading> reading, const QString& failure);

    QString m_file;
    ReadFile m_read;
    ReadOptions m_options;
    std::shared_ptr<const Reading> m_reading;
    Notice* m_notice;
    ResponsePlot* m_plot;
    QLabel* m_description;
    QComboBox* m_curve;
    QPushButton* m_accept;
    QPushButton* m_deconvolve;
    bool m_offersDeconvolving = false;
    BackgroundJobs m_jobs;
};

} // namespace polewright
