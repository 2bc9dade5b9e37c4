#include "ui/files/report_writer.h"

#include "core/io/files.h"
#include "ui/model/paths.h"
#include "ui/report/report_pdf.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/save_dialog.h"

#include <QFileInfo>

namespace polewright {

ReportWriter::ReportWriter(const ProjectStore& store, Notice& notice, QWidget& window)
    : QObject(&window), m_store(store), m_notice(notice), m_window(window)
{
    m_jobs.announce(*this, tr("Writing the report"));
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice.report(message); });
}

void ReportWriter::chooseFile()
{
    const QString name =
        m_store.file().isEmpty() ? tr("report") : QFileInfo(m_store.file()).completeBaseName() + ".pdf";
    const QString file =
        askWhereToSave(m_window, tr("Write a report"), {{tr("Document (*.pdf)"), "pdf"}}, name);
    if (!file.isEmpty())
        write(file);
}

void ReportWriter::write(const QString& file)
{
    const QString name = QFileInfo(file).completeBaseName();
    m_jobs.add([this, file, title = name == tr("report") ? tr("Equalizer report") : name,
                project = m_store.designedProject(),
                designer = m_store.document().task().designer](const auto& job) {
        requireWritable(toPath(file));
        const auto report = std::make_shared<Report>(makeReport(
            project, *designer, title, job.cancellation(), [&](double share) { job.reportShare(share); }));
        job.deliver([this, report, file] { finish(report, file); });
    });
}

void ReportWriter::finish(const std::shared_ptr<Report>& report, const QString& file)
{
    const bool hasMore = recordNextPlot(*report);
    m_jobs.add([this, report, file, hasMore](const auto& job) {
        if (hasMore) {
            job.deliver([this, report, file] { finish(report, file); });
            return;
        }
        const QByteArray pdf = pdfOf(*report);
        job.cancellation().throwIfRequested();
        writeWholeFile(toPath(file), pdf.toStdString());
        job.deliver([this, name = QFileInfo(file).fileName()] {
            m_notice.report(tr("Wrote %1.").arg(name), Notice::Kind::Success);
        });
    });
}

} // namespace polewright
