// The ways in which files reach the main window: a dialog, a drop, and the system's request.
#include "core/io/import/sofa_file.h"
#include "core/io/measurement/impedance_file.h"
#include "core/io/project/project_file.h"
#include "core/io/project/system_file.h"
#include "ui/files/demo_opener.h"
#include "ui/files/file_opener.h"
#include "ui/files/project_actions.h"
#include "ui/listen/listen_page.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"
#include "ui/window/main_window.h"

#include <QCollator>
#include <QDropEvent>
#include <QFileDialog>
#include <QFileOpenEvent>
#include <QMimeData>
#include <QStackedWidget>

namespace polewright {
namespace {

/// The measurements in a folder and in those directly inside it, or its system file alone.
QStringList filesIn(const QDir& folder)
{
    const QStringList kinds{"*.wav", "*.flac", "*.aif", "*.aiff", "*.pir",
                            "*.txt", "*.frd",  "*.csv", "*.dat"};
    if (const QString system = folder.filePath(QStringLiteral("system.json")); isSystemFile(toPath(system)))
        return {system};
    QStringList files;
    for (const QFileInfo& own :
         QFileInfoList{QFileInfo(folder.path())} + folder.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        for (const QFileInfo& file : QDir(own.filePath()).entryInfoList(kinds, QDir::Files))
            files << file.filePath();
    }
    QCollator byNumbers{QLocale(QLocale::English)};
    byNumbers.setNumericMode(true);
    std::sort(files.begin(), files.end(), byNumbers);
    return files;
}

QStringList withFoldersOpened(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        const QStringList inside = QFileInfo(path).isDir() ? filesIn(path) : QStringList();
        files << (inside.isEmpty() ? QStringList{path} : inside); // An empty one is then refused by name.
    }
    return files;
}

} // namespace

void MainWindow::chooseFiles()
{
    openFiles(QFileDialog::getOpenFileNames(
        this, tr("Open a project or measurements"), {},
        tr("Projects and measurements (*.pwproj *.json *.mdat *.ady *.sofa *.wav *.flac *.aif *.aiff "
           "*.pir *.pcm *.txt *.frd *.csv *.dat *.zma);;All files (*)")));
}

void MainWindow::openFiles(const QStringList& files)
{
    QStringList projects;
    QStringList equalizers;
    QStringList measurements;
    QStringList free; // Of no loudspeaker.
    for (const QString& file : withFoldersOpened(files)) {
        const bool isFilterFile =
            QStringList{"json", "yml", "yaml"}.contains(QFileInfo(file).suffix().toLower());
        QStringList& measured =
            isImpedancePath(toPath(file)) || currentStep() == Step::Workbench ? free : measurements;
        QStringList& other = isFilterFile ? equalizers : measured;
        const bool isDirection = isSofaPath(toPath(file)) && currentStep() == Step::Workbench;
        (isProjectPath(toPath(file)) || (isSystemFile(toPath(file)) && !isDirection) ? projects : other)
            << file;
    }
    m_notice->dismiss();
    const auto openRest = [this, equalizers, measurements, free, further = projects.mid(1)] {
        for (const QString& file : further)
            m_notice->append(tr("%1 was not opened: a window holds one project at a time.").arg(file));
        for (const QString& file : equalizers)
            importEqualizer(file);
        if (!measurements.isEmpty())
            m_opener->openMeasurements(measurements, false);
        if (!free.isEmpty())
            m_opener->openOnWorkbench(free, measurements.isEmpty());
    };
    if (projects.isEmpty())
        openRest();
    else
        m_project->open(projects.front(), openRest);
}

void MainWindow::importEqualizer(const QString& file)
{
    m_opener->importEqualizer(file);
}

void MainWindow::openDemoRoom()
{
    m_demo->open();
}

void MainWindow::openLater(const QStringList& files)
{
    if (m_waitingFiles.isEmpty())
        QMetaObject::invokeMethod(
            this, [this] { openFiles(std::exchange(m_waitingFiles, {})); }, Qt::QueuedConnection);
    m_waitingFiles << files;
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile)) {
        event->setDropAction(Qt::CopyAction); // A move would delete the file.
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    QStringList files;
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile())
            files << url.toLocalFile();
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
    const QStringList soundSuffixes{"wav", "flac", "ogg", "opus", "mp3", "aif", "aiff"};
    auto* listening = qobject_cast<ListenPage*>(m_pages->currentWidget());
    if (listening != nullptr && files.size() == 1 &&
        soundSuffixes.contains(QFileInfo(files.front()).suffix().toLower()))
        listening->openMusic(files.front());
    else
        openLater(files);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    // This is how macOS hands over files that were double-clicked: one by one, and not as arguments.
    const auto* request = event->type() == QEvent::FileOpen ? dynamic_cast<QFileOpenEvent*>(event) : nullptr;
    if (request == nullptr || request->file().isEmpty())
        return QMainWindow::eventFilter(watched, event);
    openLater({request->file()});
    return true;
}

} // namespace polewright
