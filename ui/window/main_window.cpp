#include "ui/window/main_window.h"

#include "audio/runs/sweep_run.h"
#include "core/base/parallel_for.h"
#include "core/io/project/project_file.h"
#include "core/measure/demo_room.h"
#include "ui/equalize/equalize_page.h"
#include "ui/export/export_page.h"
#include "ui/files/file_opener.h"
#include "ui/files/project_actions.h"
#include "ui/files/report_writer.h"
#include "ui/inspect/inspect_page.h"
#include "ui/listen/listen_page.h"
#include "ui/measure/measure_page.h"
#include "ui/model/paths.h"
#include "ui/target/target_page.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/window/activity_bar.h"
#include "ui/window/speaker_list.h"
#include "ui/window/welcome_page.h"
#include "ui/window/window_layout.h"

#include "ui/lab/lab_page.h"
#include <QCloseEvent>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMimeData>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace polewright {

MainWindow::MainWindow()
    : m_steps(makeTabs("steps", tr("Steps"), {}, 22)),
      m_stop(new QPushButton(tr("■  Stop playing"))),
      m_notice(new Notice),
      m_speakers(new SpeakerList(m_document)),
      m_pages(new QStackedWidget),
      m_project(new ProjectActions(m_document, m_store, *m_notice, *this)),
      m_report(new ReportWriter(m_store, *m_notice, *this)),
      m_opener(std::make_unique<FileOpener>(m_document, *m_notice, *this))
{
    setAcceptDrops(true);
    m_steps->setFont(makeHeadingFont(font(), 1.1));
    m_steps->setElideMode(Qt::ElideNone);
    m_steps->setExpanding(false);
    addPages();
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addLabMenu();
    addHelpMenu();

    QSplitter* row = makeSplitter("list-splitter", m_speakers, m_pages);
    row->setStretchFactor(1, 1);
    row->setSizes({m_speakers->minimumWidth(), 1000});
    m_pages->setMinimumWidth(780);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(12, 0, 12, 0);
    column->setSpacing(6);
    auto* top = new QGridLayout; // In one cell, so that the steps stay in the middle.
    top->addWidget(m_steps, 0, 0, Qt::AlignHCenter);
    top->addWidget(m_stop, 0, 0, Qt::AlignRight | Qt::AlignVCenter);
    m_stop->setObjectName(QStringLiteral("stop-playing"));
    m_stop->setShortcut(Qt::Key_Escape);
    column->addLayout(top);
    column->addWidget(m_project->makeRecoveryBar());
    column->addWidget(m_notice);
    column->addWidget(row, 1);
    for (QObject* model : std::initializer_list<QObject*>{&m_comparison, &m_designs, &m_store})
        model->setParent(this);
    m_jobs.announce(*this, tr("Measuring the simulated demo room…"));
    auto* activities = new ActivityBar;
    setStatusBar(activities);
    activities->watchJobsOf(*this);
    for (QWidget* field : findChildren<QWidget*>()) {
        if (qobject_cast<QComboBox*>(field) != nullptr || qobject_cast<QAbstractSpinBox*>(field) != nullptr)
            field->installEventFilter(this);
        field->setAcceptDrops(false); // A field would take a dropped file's name for its text.
    }
    orderTabsByLayout(*centralWidget());
    restoreLayout(*this);

    connectParts();
    showStep(Step::Inspect);
}

void MainWindow::connectParts()
{
    connect(m_steps, &QTabBar::currentChanged, this, &MainWindow::showPage);
    connect(m_steps, &QTabBar::tabBarClicked, m_notice, &Notice::dismiss);
    connect(m_stop, &QPushButton::clicked, &m_player, &PreviewPlayer::stop);
    connect(&m_player, &PreviewPlayer::changed, this, &MainWindow::showStop);
    connect(&m_player.runner(), &AudioRunner::reported, this, [this](const QString& text, Notice::Kind kind) {
        if (kind == Notice::Kind::Error && m_steps->currentIndex() != static_cast<int>(Step::Listen))
            m_notice->report(text);
    });
    connect(m_speakers, &SpeakerList::openChosen, this, &MainWindow::chooseFiles);
    connect(&m_document, &Document::loudspeakersChanged, this, &MainWindow::showPage);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice->report(message); });
    connect(&m_document, &Document::rivalsChanged, this, &MainWindow::showPage);
    connect(&m_document, &Document::labChanged, this, &MainWindow::showPage);
    connect(m_opener.get(), &FileOpener::measurementsOpened, this, [this] {
        if (m_steps->currentIndex() == static_cast<int>(Step::Measure))
            showStep(Step::Inspect);
    });
    connect(m_opener.get(), &FileOpener::equalizerImported, this,
            [this] { showStep(m_document.current() != nullptr ? Step::Equalize : Step::Export); });
    connect(&m_store, &ProjectStore::opened, this, [this](const QString& losses) {
        m_player.stop();
        showStep(m_document.current() == nullptr && !m_document.rivals().empty() ? Step::Export
                                                                                 : Step::Inspect);
        if (m_document.current() == nullptr && !m_document.lab().empty()) {
            m_lab->showTool(m_document.lab().begin()->first);
            showStep(Step::Lab);
        }
        m_notice->report(
            losses.isEmpty()
                ? losses
                : tr("The project is damaged. All that is whole is open: save it under a new name.\n%1")
                      .arg(losses),
            Notice::Kind::Warning);
    });
    // A project is saved with its design, so that is made as soon as the comparison leaves time.
    connect(&m_comparison, &Comparison::changed, this, [this] {
        m_designs.setNeed(this, m_comparison.isBusy() || m_comparison.isPaused()
                                    ? FinishedDesigns::Need::Nothing
                                    : FinishedDesigns::Need::AdoptedMethod);
    });
}

MainWindow::~MainWindow()
{
    m_player.stop();
    m_player.disconnect();
    m_comparison.disconnect(this);
    m_store.disconnect();
    m_document.history().disconnect();
    delete statusBar();
    m_opener.reset();
    delete m_report;
    delete m_project;
    delete takeCentralWidget(); // The pages refer to the document, which would otherwise go first.
}

void MainWindow::addPages()
{
    const auto addStep = [this](const QString& title, QWidget* page) {
        m_steps->addTab(title);
        m_pages->addWidget(page);
    };
    auto* measurePage = new MeasurePage(m_document, m_setup, m_audio);
    auto* inspectPage = new InspectPage(m_document, m_designs);
    auto* targetPage = new TargetPage(m_document, m_comparison);
    auto* equalizePage = new EqualizePage(m_document, m_comparison, m_designs);
    auto* listenPage = new ListenPage(m_document, m_designs, m_player, m_setup, m_audio);
    addStep(tr("Measure"), measurePage);
    addStep(tr("Inspect"), inspectPage);
    addStep(tr("Target"), targetPage);
    addStep(tr("Equalize"), equalizePage);
    addStep(tr("Listen"), listenPage);
    auto* exportPage = new ExportPage(m_document, m_designs);
    addStep(tr("Export"), exportPage);
    m_lab = new LabPage(m_document, m_designs, m_setup, m_audio);
    addStep(tr("Lab"), m_lab);
    connect(m_lab, &LabPage::exportChosen, this, [this, exportPage](const QString& name) {
        exportPage->chooseSource(name);
        goTo(Step::Export);
    });
    connect(equalizePage, &EqualizePage::subwoofersChosen, this, [this] {
        m_lab->evenOutSubwoofers();
        goTo(Step::Lab);
    });
    connect(measurePage, &MeasurePage::finished, this, [this] { goTo(Step::Inspect); });
    connect(inspectPage, &InspectPage::finished, this, [this] { goTo(Step::Target); });
    connect(targetPage, &TargetPage::finished, this, [this] { goTo(Step::Equalize); });
    connect(equalizePage, &EqualizePage::finished, this, [this] { goTo(Step::Listen); });
    connect(&m_player, &PreviewPlayer::changed, equalizePage,
            [this, equalizePage] { equalizePage->setHeard(m_player.isPlaying()); });
    connect(listenPage, &ListenPage::finished, this, [this] { goTo(Step::Export); });

    auto* welcome = new WelcomePage;
    m_pages->addWidget(welcome);
    connect(welcome, &WelcomePage::measureChosen, this, [this] { goTo(Step::Measure); });
    connect(welcome, &WelcomePage::openChosen, this, &MainWindow::chooseFiles);
    connect(welcome, &WelcomePage::demoChosen, this, &MainWindow::openDemoRoom);
}

void MainWindow::chooseFiles()
{
    openFiles(
        QFileDialog::getOpenFileNames(this, tr("Open a project, or the measurements of one loudspeaker"), {},
                                      tr("Projects and measurements (*.pwproj *.wav *.flac *.aif *.aiff "
                                         "*.pir *.pcm *.txt *.frd *.csv *.dat);;All files (*)")));
}

void MainWindow::openFiles(const QStringList& files)
{
    QStringList projects;
    QStringList equalizers;
    QStringList measurements;
    for (const QString& file : files) {
        const bool isFilterFile = file.endsWith(QLatin1String(".json"), Qt::CaseInsensitive);
        QStringList& other = isFilterFile ? equalizers : measurements;
        (isProjectPath(toPath(file)) ? projects : other) << file;
    }
    m_notice->dismiss();
    const auto openRest = [this, equalizers, measurements, further = projects.mid(1)] {
        for (const QString& file : further)
            m_notice->append(tr("%1 was not opened: a window holds one project at a time.").arg(file));
        for (const QString& file : equalizers)
            importEqualizer(file);
        if (!measurements.isEmpty())
            m_opener->openMeasurements(measurements, false);
    };
    if (projects.isEmpty())
        openRest();
    else
        m_project->open(projects.front(), openRest);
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
    else // Later, since a question would hold up the program that the files come from.
        QMetaObject::invokeMethod(this, [this, files] { openFiles(files); }, Qt::QueuedConnection);
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    // A field claims Undo and Redo for its text, even when nothing is being typed in it.
    const auto* key = event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    const auto* text = key != nullptr ? watched->findChild<QLineEdit*>() : nullptr;
    return text != nullptr && !text->isModified() &&
           (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
}

void MainWindow::importEqualizer(const QString& file)
{
    m_opener->importEqualizer(file);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    rememberLayout(*this);
    if (m_mayClose)
        return;
    // The answer may come at once, or after saving.
    const auto isWaiting = std::make_shared<bool>(true);
    m_project->whenSafe([this, isWaiting] {
        m_store.forgetChanges();
        m_mayClose = true;
        if (!*isWaiting)
            close();
    });
    *isWaiting = false;
    event->setAccepted(m_mayClose);
}

void MainWindow::openDemoRoom()
{
    if (m_jobs.isBusy())
        return;
    m_jobs.add([this](const auto& job) {
        constexpr int seats = 3;
        auto positions = std::make_shared<std::vector<Measurement>>(demo_room::loudspeakers * seats);
        parallelFor(positions->size(), [&](std::size_t i) {
            (*positions)[i] = measureDemoRoom(1 + static_cast<int>(i) / seats,
                                              1 + static_cast<int>(i) % seats, job.cancellation());
        });
        job.deliver([this, positions] {
            const bool isAlone = m_document.isEmpty() && m_store.file().isEmpty();
            std::vector<Loudspeaker> pair{{tr("Left (simulated)")}, {tr("Right (simulated)")}};
            for (std::size_t i = 0; i < positions->size(); ++i)
                pair[i / seats].positions.push_back(
                    std::make_shared<const Measurement>(std::move((*positions)[i])));
            m_document.addLoudspeakers(pair);
            if (isAlone)
                m_store.forgetChanges(); // It can be had again.
            m_notice->dismiss();
            showStep(Step::Equalize);
        });
    });
}

void MainWindow::goTo(Step step)
{
    m_notice->dismiss();
    showStep(step);
}

void MainWindow::showStep(Step step)
{
    m_steps->setCurrentIndex(static_cast<int>(step));
    showPage();
}

bool MainWindow::isWelcoming() const
{
    const auto step = static_cast<Step>(m_steps->currentIndex());
    return m_document.current() == nullptr && step != Step::Measure && step != Step::Lab &&
           (step != Step::Export || m_document.finishedEqualizers().empty());
}

void MainWindow::showPage()
{
    const auto step = static_cast<Step>(m_steps->currentIndex());
    const bool isWelcome = isWelcoming();
    m_pages->setCurrentIndex(isWelcome ? m_pages->count() - 1 : m_steps->currentIndex());
    m_speakers->setVisible(!isWelcome && (step != Step::Lab || m_document.current() != nullptr));
    const int labTab = static_cast<int>(Step::Lab);
    if (const bool showsLab = step == Step::Lab || !m_document.lab().empty();
        showsLab != m_steps->isTabVisible(labTab)) {
        const QSignalBlocker blocker(m_steps);
        m_steps->setTabVisible(labTab, showsLab);
        m_steps->setCurrentIndex(static_cast<int>(step));
        // Qt lays the bar out again for a new text, but not for a new visibility.
        m_steps->setTabText(labTab, m_steps->tabText(labTab));
    }
    m_steps->setVisible(!isWelcome || !m_document.isEmpty());
    if (step == Step::Measure || step == Step::Lab)
        m_player.stop();
    showStop();
}

void MainWindow::showStop()
{
    m_stop->setVisible(m_player.isPlaying() && m_steps->currentIndex() != static_cast<int>(Step::Listen));
}

} // namespace polewright
