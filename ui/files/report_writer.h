#pragma once

#include "ui/model/project_store.h"

namespace polewright {

class Notice;
struct Report;

/// Writes the PDF report without holding up the window.
class ReportWriter : public QObject {
    Q_OBJECT

public:
    ReportWriter(const ProjectStore& store, Notice& notice, QWidget& window);

    void chooseFile();
    void write(const QString& file);

private:
    /// One plot in each turn of the event loop, and then the pages.
    void finish(const std::shared_ptr<Report>& report, const QString& file);

    const ProjectStore& m_store;
    Notice& m_notice;
    QWidget& m_window;
    BackgroundJobs m_jobs;
};

} // namespace polewright
