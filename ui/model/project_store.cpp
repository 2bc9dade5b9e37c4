#include "ui/model/project_store.h"

#include "core/io/project/project_file.h"
#include "core/io/project/system_file.h"
#include "ui/figures/text.h"
#include "ui/model/paths.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>
#include <QStandardPaths>
#include <QUuid>

#include <atomic>

namespace polewright {
namespace {

QDir recoveryRoot()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           QStringLiteral("/Polewright/unsaved");
}

/// Held by the window whose folder it is. However old it gets, only that window's end frees it.
class FolderLock : public QLockFile {
public:
    explicit FolderLock(const QString& folder) : QLockFile(folder + QStringLiteral(".lock"))
    {
        setStaleLockTime(0);
    }
};

} // namespace

struct ProjectStore::Recovery {
    QString path = recoveryRoot().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces));
    FolderLock lock{path};
    RecoveryFolder folder{toPath(path)};
    std::atomic<int> newestRevision{0};
};

ProjectStore::ProjectStore(Document& document, const FinishedDesigns& designs)
    : m_document(document), m_designs(designs), m_recovery(std::make_shared<Recovery>())
{
    m_jobs.announce(*this, tr("Reading or writing the project"));
    connect(&document, &Document::edited, this, &ProjectStore::noteEdit);
    connect(&m_jobs, &BackgroundJobs::failed, this, &ProjectStore::failed);
    connect(&m_jobs, &BackgroundJobs::interrupted, this,
            [this] { emit failed(tr("Cancelled. Your work is still open here.")); });
    connect(&m_jobs, &BackgroundJobs::busyChanged, this, &ProjectStore::stateChanged);
    connect(m_recoveryJobs.get(), &BackgroundJobs::failed, this, [this](const QString& message) {
        emit failed(tr("The safety copy of your work cannot be kept, so save it soon. %1").arg(message));
    });
}

ProjectStore::~ProjectStore()
{
    m_recoveryJobs->finish();
    m_recoveryJobs.reset();
}

void ProjectStore::noteEdit()
{
    ++m_revision;
    m_isModified = true;
    keepCopy();
    emit stateChanged();
}

void ProjectStore::keepCopy(const QString& inherited)
{
    const Project project = m_document.project();
    const bool isWorthKeeping = hasUnsavedWork();
    m_recovery->newestRevision = m_revision;
    m_recoveryJobs->add([recovery = m_recovery, project, isWorthKeeping, inherited, revision = m_revision,
                         summary = RecoveryFolder::Summary{project.measurementCount(), toPath(m_file),
                                                           m_stamp}](const auto& /*job*/) {
        if (revision != recovery->newestRevision && inherited.isEmpty())
            return; // A later one is waiting.
        if (!isWorthKeeping) {
            recovery->folder.clear();
            return;
        }
        if (!recovery->lock.isLocked() && recoveryRoot().mkpath(QStringLiteral(".")))
            recovery->lock.tryLock();
        recovery->folder.keep(project, summary);
        if (!inherited.isEmpty())
            RecoveryFolder(toPath(inherited)).clear();
    });
}

void ProjectStore::forgetChanges()
{
    ++m_revision;
    m_isModified = false;
    keepCopy();
    emit stateChanged();
}

void ProjectStore::adopt(const OpenedProject& result, const QString& file, std::string stamp, bool isModified)
{
    m_document.load(result.project);
    m_file = file;
    m_stamp = std::move(stamp);
    if (isModified)
        noteEdit();
    else
        forgetChanges();
    emit opened(linesOf(result.losses));
}

void ProjectStore::startAfresh()
{
    adopt({}, {}, {}, false);
}

void ProjectStore::open(const QString& file)
{
    m_jobs.add([this, file = QFileInfo(file).absoluteFilePath(), revision = m_revision](const auto& job) {
        const std::string stamp = projectStamp(toPath(file));
        const bool isDescription = isSystemFile(toPath(file));
        const SystemFile described =
            isDescription ? readSystemFile(toPath(file), {}, MissingFiles::Allowed) : SystemFile();
        job.deliver([this, file, stamp, revision, isDescription, warnings = linesOf(described.warnings),
                     result = isDescription ? OpenedProject{described.project}
                                            : openProject(toPath(file), job.cancellation())] {
            if (revision != m_revision && m_isModified)
                emit failed(tr("%1 was not opened, since the work here has changed meanwhile. Open it again.")
                                .arg(file));
            else // What is left of a damaged file must not be saved over it, nor a project over a system
                 // file.
                adopt(result, result.losses.empty() && !isDescription ? file : QString(), stamp,
                      !result.losses.empty());
            if (!warnings.isEmpty())
                emit warned(warnings);
        });
    });
}

Project ProjectStore::designedProject() const
{
    Project project = m_document.project();
    if (const FinishedDesigns::Design design = m_designs.of(m_document.adoptedMethod()); design.isCurrent)
        project.design = design.channels;
    return project;
}

void ProjectStore::save(const QString& file, bool overwritesChanges)
{
    const QString absolute = QFileInfo(file).absoluteFilePath();
    const Project project = designedProject();
    const std::optional<std::string> known =
        absolute == m_file && !overwritesChanges ? std::optional(m_stamp) : std::nullopt;
    m_jobs.add([this, absolute, project, known, revision = m_revision](const auto& job) {
        // Two windows take turns, so that neither slips in between the other's check and its renaming.
        recoveryRoot().mkpath(QStringLiteral("."));
        FolderLock turn(recoveryRoot().filePath(
            QCryptographicHash::hash(absolute.toUtf8(), QCryptographicHash::Sha1).toHex()));
        turn.tryLock(30'000);
        try {
            job.deliverSurely([this, absolute, revision,
                               stamp = saveProject(project, toPath(absolute), known, job.cancellation())] {
                m_file = absolute;
                m_stamp = stamp;
                if (revision == m_revision)
                    forgetChanges();
                else
                    noteEdit();
                emit saved();
            });
        } catch (const ProjectChanged&) {
            job.deliver([this] { emit conflicted(); });
        } catch (const Error& error) {
            throw Error("%1 Your work is still open here.", error.what());
        }
    });
}

void ProjectStore::lookForAbandoned()
{
    m_recoveryJobs->add([this](const auto& job) {
        for (const QFileInfo& folder :
             recoveryRoot().entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
            FolderLock lock(folder.filePath());
            if (!lock.tryLock())
                continue;
            if (const auto summary = RecoveryFolder(toPath(folder.filePath())).summary()) {
                job.deliver([this, work = Abandoned{folder.filePath(), folder.lastModified(), *summary}] {
                    emit foundAbandoned(work);
                });
                return;
            }
        }
    });
}

void ProjectStore::restore(const Abandoned& work)
{
    m_jobs.add([this, work](const auto& job) {
        job.deliver([this, work, result = RecoveryFolder(toPath(work.folder)).open()] {
            adopt(result, QString::fromStdU16String(work.summary.projectPath.u16string()),
                  work.summary.projectStamp, true);
            keepCopy(work.folder);
            lookForAbandoned();
        });
    });
}

void ProjectStore::discard(const Abandoned& work)
{
    m_recoveryJobs->add(
        [folder = work.folder](const auto& /*job*/) { RecoveryFolder(toPath(folder)).clear(); });
    lookForAbandoned();
}

} // namespace polewright
