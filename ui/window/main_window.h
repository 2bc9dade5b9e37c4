#pragma once

#include "ui/listen/preview_player.h"
#include "ui/model/comparison.h"
#include "ui/model/measure_setup.h"

#include <QMainWindow>

class QPushButton;
class QStackedWidget;
class QTabBar;

namespace polewright {

class Notice;
class SpeakerList;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    enum class Step : std::uint8_t { Measure, Inspect, Target, Equalize, Listen, Export };

    MainWindow();
    ~MainWindow() override;

    /// As the positions of one new loudspeaker. A file that cannot be read is named, and the others still
    /// open.
    void openFiles(const QStringList& files);
    void openDemoRoom();
    void showStep(Step step);

    [[nodiscard]] const Document& document() const { return m_document; }
    [[nodiscard]] const Comparison& comparison() const { return m_comparison; }

private:
    void addPages();
    void addMenus();
    void chooseFiles();
    void showPage();
    void showStop();

    Document m_document;
    Comparison m_comparison{m_document};
    FinishedDesigns m_designs{m_document};
    MeasureSetup m_setup;
    AudioHost m_audio;
    PreviewPlayer m_player{m_document, m_designs, m_audio};
    QTabBar* m_steps;
    QPushButton* m_stop; ///< On the pages that have none of their own.
    Notice* m_notice;
    SpeakerList* m_speakers;
    QStackedWidget* m_pages;
    BackgroundJobs m_jobs;
};

} // namespace polewright
