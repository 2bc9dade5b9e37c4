#pragma once

#include "ui/model/comparison.h"

#include <QMainWindow>

class QStackedWidget;
class QTabBar;

namespace polewright {

class Notice;
class SpeakerList;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    enum class Step : std::uint8_t { Measure, Inspect, Target, Equalize };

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

    Document m_document;
    Comparison m_comparison{m_document};
    QTabBar* m_steps;
    Notice* m_notice;
    SpeakerList* m_speakers;
    QStackedWidget* m_pages;
    BackgroundJobs m_jobs;
};

} // namespace polewright
