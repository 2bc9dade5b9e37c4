#pragma once

#include "ui/model/comparison.h"
#include "ui/model/measure_setup.h"
#include "ui/model/project_store.h"
#include "ui/model/recipe_follower.h"
#include "ui/preview/preview_player.h"

#include <QMainWindow>

class QPushButton;
class QStackedWidget;
class QTabBar;

namespace polewright {

class DemoOpener;
class FileOpener;
class LabPage;
class Notice;
class ProjectActions;
class ReportWriter;
class SpeakerList;
class WorkbenchPage;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    enum class Step : std::uint8_t {
        System,
        Measure,
        Inspect,
        Target,
        Equalize,
        Listen,
        Export,
        Lab,
        Workbench
    };

    MainWindow();
    ~MainWindow() override;

    /// A project or a system file first, then filter files as imported equalizers, and the rest as the
    /// positions of one new loudspeaker. A file that cannot be read is named, and the others still open.
    void openFiles(const QStringList& files);
    void importEqualizer(const QString& file);
    void openDemoRoom();
    /// Above the pages. An empty text is passed over.
    void warn(const QString& text);
    void showStep(Step step);

    [[nodiscard]] const Document& document() const { return m_document; }
    [[nodiscard]] const Comparison& comparison() const { return m_comparison; }
    [[nodiscard]] ProjectStore& store() { return m_store; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    /// Watches the application, for files that the system asks it to open.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void connectParts();
    void addPages();
    void addWorkbench();
    [[nodiscard]] bool mayLoseSourcesOf(const QStringList& results);
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addLabMenu();
    void addHelpMenu();
    [[nodiscard]] bool isWelcoming() const;
    [[nodiscard]] Step currentStep() const;
    void chooseFiles();
    /// A question now would hold up the program that the files come from. Those that wait together open
    /// together.
    void openLater(const QStringList& files);
    void showOpenedProject(const QString& losses);
    /// As the user does, who has then seen the last notice.
    void goTo(Step step);
    void showPage();
    void showStop();

    Document m_document;
    Comparison m_comparison{m_document};
    FinishedDesigns m_designs{m_document};
    ProjectStore m_store{m_document, m_designs};
    RecipeFollower m_recipes{m_document};
    MeasureSetup m_setup;
    AudioHost m_audio;
    PreviewPlayer m_player{m_document, m_designs, m_audio};
    QTabBar* m_steps;
    QPushButton* m_stop; ///< On the pages that have none of their own.
    Notice* m_notice;
    SpeakerList* m_speakers;
    QStackedWidget* m_pages;
    LabPage* m_lab = nullptr;
    WorkbenchPage* m_workbench = nullptr;
    ProjectActions* m_project;
    ReportWriter* m_report;
    DemoOpener* m_demo;
    std::unique_ptr<FileOpener> m_opener;
    QStringList m_waitingFiles;
    bool m_mayClose = false;
};

} // namespace polewright
