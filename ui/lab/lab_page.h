#pragma once

#include "ui/lab/lab_draft.h"
#include "ui/model/measure_setup.h"
#include "ui/preview/preview_player.h"
#include "ui/widgets/page_layout.h"

namespace polewright {

class Notice;
class ResultPanel;
class SliderBank;
class SourceForm;
class TransportBar;

/// The lab's tools, one at a time. Each works out its result as soon as it has its input, and after every
/// change.
class LabPage : public QWidget {
    Q_OBJECT

public:
    LabPage(Document& document, FinishedDesigns& designs, MeasureSetup& setup, AudioHost& host);
    ~LabPage() override;

    void showTool(std::string_view name);
    /// Several subwoofers over several seats, from the project's loudspeakers.
    void evenOutSubwoofers();

    [[nodiscard]] LabDraft& draft() const;
    /// Null until the current settings have one.
    [[nodiscard]] const LabResult* result() const { return m_isCurrent ? m_result.get() : nullptr; }

signals:
    void exportChosen(const QString& name);
    void devicesWanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addActions();
    void layOutTool();
    void followDocument();
    void run();
    void take(const LabWork& work, std::shared_ptr<const LabResult> result);
    void play();
    void chooseFile();
    void showState();

    Document& m_document;
    MeasureSetup& m_setup;
    std::vector<std::unique_ptr<LabDraft>> m_drafts;
    std::shared_ptr<const LabResult> m_result;
    bool m_isCurrent = false;
    bool m_isCommitting = false;
    int m_gesture = -2; ///< Negative, unlike those of the poles.
    PreviewPlayer m_player;
    AudioRunner m_recorder;
    PageLayout m_layout;
    QTabBar* m_tabs;
    Notice* m_notice;
    ResultPanel* m_panel;
    QWidget* m_toolSettings = nullptr;
    SliderBank* m_sliders = nullptr;
    SourceForm* m_source = nullptr;
    TransportBar* m_transport = nullptr;
    QPushButton* m_adopt;
    QPushButton* m_play;
    QPushButton* m_export;
    QPushButton* m_save;
    BackgroundJobs m_running;
    BackgroundJobs m_files;
};

} // namespace polewright
