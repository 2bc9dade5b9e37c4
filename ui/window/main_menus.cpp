// The main window's menus.
#include "ui/files/file_opener.h"
#include "ui/files/project_actions.h"
#include "ui/files/recent_files.h"
#include "ui/files/report_writer.h"
#include "ui/lab/lab_page.h"
#include "ui/language/language.h"
#include "ui/model/preferences.h"
#include "ui/plot/canvas/canvas.h"
#include "ui/widgets/notice.h"
#include "ui/window/help_window.h"
#include "ui/window/main_window.h"
#include "ui/window/theme.h"
#include "ui/workbench/workbench_page.h"

#include <QActionGroup>
#include <QApplication>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QTabBar>

namespace polewright {
namespace {

using MenuChoices = std::vector<std::pair<QString, QString>>; ///< Each value with its title.

/// Choices of which one is remembered under the key. The first stands for the system's own.
void addRememberedChoices(QMenu& menu, const char* key, const MenuChoices& choices,
                          const std::function<void(const QString&)>& onChosen)
{
    auto* group = new QActionGroup(&menu);
    for (const auto& choice : choices) {
        QAction* action = menu.addAction(choice.second, &menu, [key, value = choice.first, onChosen] {
            Preferences("window").setValue(key, value);
            onChosen(value);
        });
        action->setObjectName(key + ('-' + choice.first));
        action->setCheckable(true);
        group->addAction(action);
        if (&choice == choices.data() || Preferences("window").value(key) == choice.first)
            action->setChecked(true);
    }
}

} // namespace

void MainWindow::addFileMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&Open measurements or a project…"), QKeySequence::Open, this,
                    &MainWindow::chooseFiles);
    auto* recent = new RecentFiles(this);
    menu->addMenu(recent);
    connect(recent, &RecentFiles::chosen, this, &MainWindow::openFiles);
    connect(m_opener.get(), &FileOpener::measurementsOpened, &RecentFiles::remember);
    const auto rememberProject = [this] {
        if (!m_store.file().isEmpty())
            RecentFiles::remember({m_store.file()});
    };
    connect(&m_store, &ProjectStore::opened, this, rememberProject);
    connect(&m_store, &ProjectStore::saved, this, rememberProject);
    menu->addAction(tr("Open &with options…"), this, [this] {
        m_opener->openMeasurements(
            QFileDialog::getOpenFileNames(this, tr("Open the measurements of one loudspeaker")), true);
    });
    menu->addAction(tr("&Import an equalizer…"), this, [this] {
        const QString chosen =
            QFileDialog::getOpenFileName(this, tr("Import an equalizer"), {},
                                         tr("REW, Equalizer APO, CamillaDSP, miniDSP and Polewright "
                                            "equalizers (*.txt *.yml *.yaml *.json);;All files (*)"));
        if (!chosen.isEmpty())
            importEqualizer(chosen);
    });
    menu->addAction(tr("Open the &demo room"), this, &MainWindow::openDemoRoom);
    menu->addSeparator();
    m_project->addTo(*menu);
    QAction* report =
        menu->addAction(tr("Write a re&port…"), QKeySequence::Print, m_report, &ReportWriter::chooseFile);
    report->setEnabled(false);
    connect(&m_document, &Document::outputsChanged, report,
            [this, report] { report->setEnabled(m_document.current() != nullptr); });
    menu->addSeparator();
    menu->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close)
        ->setMenuRole(QAction::QuitRole);
}

void MainWindow::addEditMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_document.history().createUndoAction(this, tr("&Undo:"));
    QAction* redo = m_document.history().createRedoAction(this, tr("&Redo:"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    for (const auto& [action, idle] : {std::pair(undo, tr("&Undo")), std::pair(redo, tr("&Redo"))}) {
        connect(menu, &QMenu::aboutToShow, action, [action, idle] {
            if (!action->isEnabled())
                action->setText(idle);
        });
        menu->addAction(action);
    }
}

void MainWindow::addViewMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    for (int i = 0; i < m_steps->count(); ++i)
        menu->addAction(m_steps->tabText(i), QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + i)),
                        this, [this, i] { goTo(static_cast<Step>(i)); });
    menu->addSeparator();
    addRememberedChoices(*menu->addMenu(tr("&Theme")), "theme",
                         {{"system", tr("As the system")}, {"light", tr("Light")}, {"dark", tr("Dark")}},
                         applyTheme);
    MenuChoices languages{{"system", tr("As the system")}};
    for (const QString& code : languageCodes())
        languages.emplace_back(code, code == languageCodes().front()
                                         ? languageName(code)
                                         : tr("%1 (model-translated)").arg(languageName(code)));
    addRememberedChoices(*menu->addMenu(tr("&Language")), "language", languages,
                         [this](const QString& /*code*/) {
                             m_notice->report(tr("The language changes when you next start Polewright."),
                                              Notice::Kind::Success);
                         });
}

void MainWindow::addLabMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Lab"));
    const QStringList titles = WorkbenchPage::titles();
    for (int i = 0; i < titles.size(); ++i) {
        menu->addAction(titles[i], this,
                        [this, i] {
                            m_workbench->showTool(static_cast<WorkbenchPage::Tool>(i));
                            goTo(Step::Workbench);
                        })
            ->setObjectName(QStringLiteral("workbench-%1").arg(i));
    }
    menu->addSeparator();
    for (const LabTool& tool : labTools()) {
        menu->addAction(tr(tool.title), this,
                        [this, &tool] {
                            m_lab->showTool(tool.name);
                            goTo(Step::Lab);
                        })
            ->setObjectName(QStringLiteral("lab-") + tool.name);
    }
}

void MainWindow::addHelpMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    const auto openManual = [this](const QString& page) {
        auto* help = findChild<HelpWindow*>();
        (help != nullptr ? help : new HelpWindow(this))->open(QUrl(page));
    };
    menu->addAction(tr("&Help for this page"), this,
                    [this, openManual] {
                        constexpr std::array headings{"system", "measure", "inspect", "target",   "equalize",
                                                      "listen", "export",  "lab",     "workbench"};
                        openManual(isWelcoming() ? QStringLiteral("guide/first-measurement.md")
                                                 : QStringLiteral("guide/window.md#") +
                                                       headings.at(m_steps->currentIndex()));
                    })
        ->setShortcuts(QKeySequence::HelpContents);
    menu->addAction(tr("&Troubleshooting"), this,
                    [openManual] { openManual(QStringLiteral("guide/troubleshooting.md")); });
    menu->addAction(tr("&Licences"), this,
                    [openManual] { openManual(QStringLiteral("reference/licences.md")); })
        ->setObjectName("licences");
    menu->addAction(
            tr("&About Polewright"), this,
            [this] {
                QMessageBox::about(
                    this, tr("About Polewright"),
                    tr("Polewright %1 measures loudspeakers and rooms, and designs their equalizers as "
                       "fixed-pole parallel filters, after Balázs Bank.\n\nIt is free software under the GNU "
                       "GPL, version 3 or later. Its translations were made by a language model.")
                            .arg(QApplication::applicationVersion()) +
                        "\n\n" + tr("It draws with Qt %1 and %2.").arg(qVersion(), plotLibraryName()));
            })
        ->setMenuRole(QAction::AboutRole);
}

} // namespace polewright
