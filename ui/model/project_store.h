#pragma once

#include "core/io/project/recovery_folder.h"
#include "ui/model/finished_designs.h"

#include <QDateTime>

namespace polewright {

/// The document on the disk: its project file, and a copy of whatever is unsaved, which outlasts a crash.
class ProjectStore : public QObject {
    Q_OBJECT

public:
    /// What a window that is gone has left unsaved.
    struct Abandoned {
        QString folder;
        QDateTime time;
        RecoveryFolder::Summary summary;
    };

    ProjectStore(Document& document, const FinishedDesigns& designs);
    /// Unsaved work stays for the next start, unless it was given up.
    ~ProjectStore() override;

    /// Empty until it is saved or opened.
    [[nodiscard]] const QString& file() const { return m_file; }
    [[nodiscard]] bool isModified() const { return m_isModified; }
    /// Modified, and more than an empty window.
    [[nodiscard]] bool hasUnsavedWork() const
    {
        return m_isModified && (!m_document.isEmpty() || !m_file.isEmpty());
    }
    [[nodiscard]] bool isBusy() const { return m_jobs.isBusy(); }
    /// The document, with its design if that is ready.
    [[nodiscard]] Project designedProject() const;
    [[nodiscard]] const Document& document() const { return m_document; }

    void open(const QString& file);
    /// @param overwritesChanges Otherwise a file that was changed elsewhere is left alone, and `conflicted`
    /// told.
    void save(const QString& file, bool overwritesChanges = false);
    void startAfresh();
    /// The document as it is now needs no saving.
    void forgetChanges();

    /// Tells `foundAbandoned` of the newest, if there is any.
    void lookForAbandoned();
    void restore(const Abandoned& work);
    void discard(const Abandoned& work);

signals:
    /// After `opened`, about a system file.
    void warned(const QString& warnings);
    void stateChanged();
    void opened(const QString& losses);
    void saved();
    void conflicted();
    void failed(const QString& message);
    void foundAbandoned(const ProjectStore::Abandoned& work);

private:
    struct Recovery;

    void noteEdit();
    /// @param inherited A folder whose work is in the document now.
    void keepCopy(const QString& inherited = {});
    void adopt(const OpenedProject& result, const QString& file, std::string stamp, bool isModified);

    Document& m_document;
    const FinishedDesigns& m_designs;
    QString m_file;
    std::string m_stamp;
    bool m_isModified = false;
    int m_revision = 0;
    std::shared_ptr<Recovery> m_recovery; ///< Only the jobs below touch it.
    std::unique_ptr<BackgroundJobs> m_recoveryJobs = std::make_unique<BackgroundJobs>();
    BackgroundJobs m_jobs;
};

} // namespace polewright
