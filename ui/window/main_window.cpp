#include "ui/window/main_window.h"

#include "ui/equalize/equalize_page.h"
#include "ui/export/export_page.h"
#include "ui/files/demo_opener.h"
#include "ui/files/file_opener.h"
#include "ui/files/kind_bar.h"
#include "ui/files/project_actions.h"
#include "ui/files/report_writer.h"
#include "ui/inspect/inspect_page.h"
#include "ui/lab/lab_page.h"
#include "ui/listen/listen_page.h"
#include "ui/measure/measure_page.h"
#include "ui/plot/view.h"
#include "ui/system/system_page.h"
#include "ui/target/target_page.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/window/activity_bar.h"
#include "ui/window/field_habits.h"
#include "ui/window/speaker_list.h"
#include "ui/window/welcome_page.h"
#include "ui/window/window_layout.h"
#include "ui/workbench/workbench_page.h"

#include <QCloseEvent>
#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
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
      m_demo(new DemoOpener(m_document, m_store, *m_notice, *this)),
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
    m_pages->setMinimumWidth(740);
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
    auto* kindBar = new KindBar(m_document);
    column->addWidget(kindBar);
    connect(m_opener.get(), &FileOpener::outputsAdded, kindBar, &KindBar::askAbout);
    column->addWidget(row, 1);
    for (QObject* model : std::initializer_list<QObject*>{&m_comparison, &m_designs, &m_store, &m_recipes})
        model->setParent(this);
    auto* activities = new ActivityBar;
    setStatusBar(activities);
    activities->watchJobsOf(*this);
    tameFields(*this);
    orderTabsByLayout(*centralWidget());
    restoreLayout(*this);

    connectParts();
    QCoreApplication::instance()->installEventFilter(this);
    showStep(Step::Inspect);
}

void MainWindow::connectParts()
{
    connect(m_steps, &QTabBar::currentChanged, this, &MainWindow::showPage);
    connect(m_steps, &QTabBar::tabBarClicked, m_notice, &Notice::dismiss);
    connect(m_stop, &QPushButton::clicked, &m_player, &PreviewPlayer::stop);
    connect(&m_player, &PreviewPlayer::changed, this, &MainWindow::showStop);
    connect(&m_player.runner(), &AudioRunner::reported, this, [this](const QString& text, Notice::Kind kind) {
        if (kind == Notice::Kind::Error && currentStep() != Step::Listen)
            m_notice->report(text);
    });
    connect(m_speakers, &SpeakerList::openChosen, this, &MainWindow::chooseFiles);
    connect(&m_document, &Document::outputsChanged, this, &MainWindow::showPage);
    connect(m_demo, &DemoOpener::opened, this, [this] { goTo(Step::Equalize); });
    connect(&m_document, &Document::storedEqualizersChanged, this, &MainWindow::showPage);
    connect(&m_document, &Document::labChanged, this, &MainWindow::showPage);
    connect(m_opener.get(), &FileOpener::measurementsOpened, this, [this] {
        if (currentStep() == Step::Measure)
            showStep(Step::Inspect);
    });
    connect(m_opener.get(), &FileOpener::equalizerImported, this,
            [this] { showStep(m_document.current() != nullptr ? Step::Equalize : Step::Export); });
    connect(&m_store, &ProjectStore::opened, this, &MainWindow::showOpenedProject);
    connect(&m_store, &ProjectStore::warned, this,
            [this](const QString& warnings) { m_notice->append(warnings, Notice::Kind::Warning); });
    // A project is saved with its design, so that is made as soon as the comparison leaves time.
    connect(&m_comparison, &Comparison::changed, this, [this] {
        m_designs.setNeed(this, m_comparison.isBusy() || m_comparison.isPaused()
                                    ? FinishedDesigns::Need::Nothing
                                    : FinishedDesigns::Need::AdoptedMethod);
    });
}

MainWindow::~MainWindow()
{
    QCoreApplication::instance()->removeEventFilter(this);
    m_player.stop();
    m_player.disconnect();
    m_comparison.disconnect(this);
    m_store.disconnect();
    m_document.history().disconnect();
    delete statusBar();
    m_opener.reset();
    delete m_demo;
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
    auto* systemPage = new SystemPage(m_document);
    addStep(tr("System"), systemPage);
    addStep(tr("Measure"), measurePage);
    addStep(tr("Inspect"), inspectPage);
    addStep(tr("Target"), targetPage);
    addStep(tr("Equalize"), equalizePage);
    addStep(tr("Listen"), listenPage);
    auto* exportPage = new ExportPage(m_document, m_designs);
    addStep(tr("Export"), exportPage);
    m_lab = new LabPage(m_document, m_designs, m_setup, m_audio);
    addStep(tr("Lab"), m_lab);
    addWorkbench();
    connect(m_lab, &LabPage::devicesWanted, this, [this] { goTo(Step::Measure); });
    connect(m_lab, &LabPage::exportChosen, this, [this, exportPage](const QString& name) {
        exportPage->chooseSource(name);
        goTo(Step::Export);
    });
    connect(equalizePage, &EqualizePage::subwoofersChosen, this, [this] {
        m_lab->evenOutSubwoofers();
        goTo(Step::Lab);
    });
    connect(systemPage, &SystemPage::finished, this,
            [this, systemPage] { goTo(systemPage->isMeasured() ? Step::Inspect : Step::Measure); });
    connect(systemPage, &SystemPage::filesWanted, this, [this](OutputId id) {
        m_opener->openMeasurements(
            QFileDialog::getOpenFileNames(this, tr("Open the measurements of one loudspeaker")), false, id);
    });
    connect(systemPage, &SystemPage::togetherWanted, this, [this](const std::vector<OutputId>& outputs) {
        if (const QString file = QFileDialog::getOpenFileName(this, tr("Measured playing together"));
            !file.isEmpty())
            m_opener->openTogether(file, outputs);
    });
    connect(m_speakers, &SpeakerList::measurementSelected, this,
            [measurePage, inspectPage](const QString& name) {
                for (PlotView* view :
                     measurePage->findChildren<PlotView*>() + inspectPage->findChildren<PlotView*>())
                    view->highlight(name);
            });
    connect(m_opener.get(), &FileOpener::recordingChosen, this, [this, measurePage](const QString& file) {
        goTo(Step::Measure);
        measurePage->deconvolve(file);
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
    connect(welcome, &WelcomePage::recentChosen, this, &MainWindow::openFiles);
    connect(welcome, &WelcomePage::demoChosen, this, &MainWindow::openDemoRoom);
}

void MainWindow::addWorkbench()
{
    m_workbench = new WorkbenchPage(m_document, m_setup, m_audio);
    m_steps->addTab(tr("Workbench"));
    m_pages->addWidget(m_workbench);
    connect(m_workbench, &WorkbenchPage::filesWanted, this, &MainWindow::chooseFiles);
    connect(m_workbench, &WorkbenchPage::devicesWanted, this, [this] { goTo(Step::Measure); });
    connect(&m_document, &Document::workbenchChanged, this, &MainWindow::showPage);
    connect(m_opener.get(), &FileOpener::openedOnWorkbench, m_workbench, &WorkbenchPage::opened);
    connect(m_opener.get(), &FileOpener::openedOnWorkbench, this, [this](bool areImpedances) {
        if (currentStep() != Step::Workbench && areImpedances)
            m_workbench->showTool(WorkbenchPage::Tool::Impedance);
        showStep(Step::Workbench);
    });
    m_document.askBeforeLosingSources(std::bind_front(&MainWindow::mayLoseSourcesOf, this));
}

bool MainWindow::mayLoseSourcesOf(const QStringList& results)
{
    QMessageBox box(
        QMessageBox::Question, tr("Remove a source?"),
        tr("These results are made of what you are removing:\n\n%1\n\nThey will keep their curves, but "
           "forget their recipes. You can undo this.")
            .arg(results.mid(0, 8).join('\n')),
        QMessageBox::Cancel, this);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* remove = box.addButton(tr("Remove"), QMessageBox::DestructiveRole);
    box.exec();
    return box.clickedButton() == remove;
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

void MainWindow::showOpenedProject(const QString& losses)
{
    m_player.stop();
    showStep(m_document.current() == nullptr && !m_document.storedEqualizers().empty() ? Step::Export
                                                                                       : Step::Inspect);
    if (m_document.system().isDescribed())
        showStep(Step::System);
    if (m_document.current() == nullptr && !m_document.lab().empty()) {
        m_lab->showTool(m_document.lab().begin()->first);
        showStep(Step::Lab);
    }
    if (m_document.current() == nullptr && !m_document.workbench().items.empty())
        showStep(Step::Workbench);
    m_notice->report(
        losses.isEmpty()
            ? losses
            : tr("The project is damaged. All that is whole is open: save it under a new name.\n%1")
                  .arg(losses),
        Notice::Kind::Warning);
}

void MainWindow::warn(const QString& text)
{
    m_notice->append(text, Notice::Kind::Warning);
}

MainWindow::Step MainWindow::currentStep() const
{
    return static_cast<Step>(m_steps->currentIndex());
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
    const Step step = currentStep();
    return m_document.current() == nullptr && step > Step::Measure && step < Step::Lab &&
           (step != Step::Export || m_document.finishedEqualizers().empty());
}

void MainWindow::showPage()
{
    const Step step = currentStep();
    const bool isWelcome = isWelcoming();
    m_pages->setCurrentIndex(isWelcome ? m_pages->count() - 1 : m_steps->currentIndex());
    m_speakers->setVisible(!isWelcome && step != Step::Workbench &&
                           (step != Step::Lab || m_document.current() != nullptr));
    for (const auto& [own, isUsed] : {std::pair(Step::Lab, !m_document.lab().empty()),
                                      {Step::Workbench, !m_document.workbench().isEmpty()}}) {
        const int tab = static_cast<int>(own);
        if ((step == own || isUsed) == m_steps->isTabVisible(tab))
            continue;
        const QSignalBlocker blocker(m_steps);
        m_steps->setTabVisible(tab, step == own || isUsed);
        m_steps->setCurrentIndex(static_cast<int>(step));
        // Qt lays the bar out again for a new text, but not for a new visibility.
        m_steps->setTabText(tab, m_steps->tabText(tab));
    }
    m_steps->setVisible(!isWelcome || !m_document.isEmpty());
    if (step <= Step::Measure || step >= Step::Lab)
        m_player.stop();
    showStop();
}

void MainWindow::showStop()
{
    m_stop->setVisible(m_player.isPlaying() && currentStep() != Step::Listen);
}

} // namespace polewright
