#include "ui/window/main_window.h"

#include "audio/sweep_run.h"
#include "core/base/parallel_for.h"
#include "core/io/project/project_file.h"
#include "core/measure/demo_room.h"
#include "ui/equalize/equalize_page.h"
#include "ui/export/export_page.h"
#include "ui/files/file_opener.h"
#include "ui/files/project_actions.h"
#include "ui/inspect/inspect_page.h"
#include "ui/listen/listen_page.h"
#include "ui/measure/measure_page.h"
#include "ui/model/paths.h"
#include "ui/target/target_page.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/window/speaker_list.h"
#include "ui/window/welcome_page.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

namespace polewright {

MainWindow::MainWindow()
    : m_steps(new QTabBar),
      m_stop(new QPushButton(tr("■  Stop playing"))),
      m_notice(new Notice),
      m_speakers(new SpeakerList(m_document)),
      m_pages(new QStackedWidget),
      m_project(new ProjectActions(m_document, m_store, *m_notice, *this)),
      m_opener(std::make_unique<FileOpener>(m_document, *m_notice, *this))
{
    resize(1280, 800);
    m_steps->setAccessibleName(tr("Steps"));
    m_steps->setExpanding(false);
    styleAsSteps(*m_steps, 22);
    addPages();
    addMenus();

    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addWidget(m_speakers);
    row->addWidget(m_pages, 1);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(12, 0, 12, 12);
    column->setSpacing(10);
    auto* top = new QGridLayout; // In one cell, so that the steps stay in the middle.
    top->addWidget(m_steps, 0, 0, Qt::AlignHCenter);
    top->addWidget(m_stop, 0, 0, Qt::AlignRight | Qt::AlignVCenter);
    m_stop->setObjectName(QStringLiteral("stop-playing"));
    m_stop->setShortcut(Qt::Key_Escape);
    column->addLayout(top);
    column->addWidget(m_project->makeRecoveryBar());
    column->addWidget(m_notice);
    column->addLayout(row, 1);

    connectParts();
    showStep(Step::Inspect);
}

void MainWindow::connectParts()
{
    connect(m_steps, &QTabBar::currentChanged, this, [this] {
        m_notice->dismiss();
        showPage();
    });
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
    connect(&m_jobs, &BackgroundJobs::busyChanged, this,
            [this](bool isBusy) { setCursor(isBusy ? Qt::BusyCursor : Qt::ArrowCursor); });
    connect(&m_document, &Document::rivalsChanged, this, &MainWindow::showPage);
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
        m_notice->report(
            losses.isEmpty()
                ? losses
                : tr("The project is damaged. All that is whole is open: save it under a new name.\n%1")
                      .arg(losses),
            Notice::Kind::Warning);
    });
    // A project is saved with its design, so that is made as soon as the comparison leaves time.
    connect(&m_comparison, &Comparison::changed, this, [this] {
        m_designs.setNeed(this, m_comparison.isBusy() ? FinishedDesigns::Need::Nothing
                                                      : FinishedDesigns::Need::AdoptedMethod);
    });
}

MainWindow::~MainWindow()
{
    m_player.stop();
    m_player.disconnect();
    m_comparison.disconnect(this);
    m_store.disconnect();
    m_opener.reset();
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
    auto* inspectPage = new InspectPage(m_document);
    auto* targetPage = new TargetPage(m_document, m_comparison);
    auto* equalizePage = new EqualizePage(m_document, m_comparison);
    auto* listenPage = new ListenPage(m_document, m_designs, m_player, m_setup, m_audio);
    addStep(tr("Measure"), measurePage);
    addStep(tr("Inspect"), inspectPage);
    addStep(tr("Target"), targetPage);
    addStep(tr("Equalize"), equalizePage);
    addStep(tr("Listen"), listenPage);
    addStep(tr("Export"), new ExportPage(m_document, m_designs));
    connect(measurePage, &MeasurePage::finished, this, [this] { showStep(Step::Inspect); });
    connect(inspectPage, &InspectPage::finished, this, [this] { showStep(Step::Target); });
    connect(targetPage, &TargetPage::finished, this, [this] { showStep(Step::Equalize); });
    connect(equalizePage, &EqualizePage::finished, this, [this] { showStep(Step::Listen); });
    connect(listenPage, &ListenPage::finished, this, [this] { showStep(Step::Export); });

    auto* welcome = new WelcomePage;
    m_pages->addWidget(welcome);
    connect(welcome, &WelcomePage::measureChosen, this, [this] { showStep(Step::Measure); });
    connect(welcome, &WelcomePage::openChosen, this, &MainWindow::chooseFiles);
    connect(welcome, &WelcomePage::demoChosen, this, &MainWindow::openDemoRoom);
}

void MainWindow::addMenus()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&Open measurements or a project…"), QKeySequence::Open, this,
                    &MainWindow::chooseFiles);
    file->addAction(tr("Open &with options…"), this, [this] {
        m_opener->openMeasurements(
            QFileDialog::getOpenFileNames(this, tr("Open the measurements of one loudspeaker")), true);
    });
    file->addAction(tr("&Import an equalizer…"), this, [this] {
        const QString chosen = QFileDialog::getOpenFileName(
            this, tr("Import an equalizer"), {},
            tr("REW, Equalizer APO, miniDSP and Polewright equalizers (*.txt *.json);;All files (*)"));
        if (!chosen.isEmpty())
            importEqualizer(chosen);
    });
    file->addAction(tr("Open the &demo room"), this, &MainWindow::openDemoRoom);
    file->addSeparator();
    m_project->addTo(*file);
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence::Quit, this, &QWidget::close);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Polewright"), this, [this] {
        QMessageBox::about(
            this, tr("About Polewright"),
            tr("Polewright %1 measures loudspeakers and rooms, and designs their equalizers as fixed-pole "
               "parallel "
               "filters, after Balázs Bank.\n\nIt is free software under the GNU GPL, version 3 or later.")
                .arg(QApplication::applicationVersion()));
    });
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
    const auto projects =
        std::ranges::count_if(files, [](const QString& file) { return isProjectPath(toPath(file)); });
    if (projects > 0 && files.size() > 1)
        m_notice->report(tr("A project opens by itself. Open it first, and then any other files."));
    else if (projects > 0)
        m_project->open(files.front());
    else if (!files.isEmpty())
        m_opener->openMeasurements(files, false);
}

void MainWindow::importEqualizer(const QString& file)
{
    m_opener->importEqualizer(file);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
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
    m_notice->report(tr("Measuring the simulated demo room…"), Notice::Kind::Success);
    m_jobs.add([this](const auto& job) {
        constexpr int seats = 3;
        auto positions = std::make_shared<std::vector<Measurement>>(demo_room::loudspeakers * seats);
        parallelFor(positions->size(), [&](std::size_t i) {
            (*positions)[i] = measureDemoRoom(1 + static_cast<int>(i) / seats,
                                              1 + static_cast<int>(i) % seats, job.cancellation());
        });
        job.deliver([this, positions] {
            const bool isAlone = m_document.isEmpty() && m_store.file().isEmpty();
            const std::size_t left = m_document.loudspeakers().size();
            const QStringList names{m_document.unusedName(tr("Left (simulated)")),
                                    m_document.unusedName(tr("Right (simulated)"))};
            for (std::size_t i = 0; i < positions->size(); ++i)
                m_document.addPosition(names[static_cast<int>(i) / seats], std::move((*positions)[i]));
            m_document.setCurrent(left);
            if (isAlone)
                m_store.forgetChanges(); // It can be had again.
            m_notice->dismiss();
            showStep(Step::Equalize);
        });
    });
}

void MainWindow::showStep(Step step)
{
    m_steps->setCurrentIndex(static_cast<int>(step));
    showPage();
}

void MainWindow::showPage()
{
    const auto step = static_cast<Step>(m_steps->currentIndex());
    const bool isWelcome = m_document.current() == nullptr && step != Step::Measure &&
                           (step != Step::Export || m_document.rivals().empty());
    m_pages->setCurrentIndex(isWelcome ? m_pages->count() - 1 : m_steps->currentIndex());
    m_speakers->setVisible(!isWelcome);
    m_steps->setVisible(!isWelcome || !m_document.isEmpty());
    if (step == Step::Measure)
        m_player.stop();
    showStop();
}

void MainWindow::showStop()
{
    m_stop->setVisible(m_player.isPlaying() && m_steps->currentIndex() != static_cast<int>(Step::Listen));
}

} // namespace polewright
