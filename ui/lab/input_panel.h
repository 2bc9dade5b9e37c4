#pragma once

#include "ui/lab/lab_draft.h"
#include "ui/model/audio_runner.h"
#include "ui/model/document.h"
#include "ui/model/measure_setup.h"
#include "ui/plot/scene.h"

#include <QWidget>

class QPushButton;

namespace polewright {

/// Where a tool's input comes from: files, the project, or music that is played now.
class InputPanel : public QWidget {
    Q_OBJECT

public:
    /// @param reading Runs the readers, and tells of their failures.
    InputPanel(LabDraft& draft, const Document& document, MeasureSetup& setup, AudioRunner& recorder,
               BackgroundJobs& reading);

signals:
    void devicesWanted();
    /// While music is played and recorded.
    void watched(const PlotScene& scene);

private:
    QPushButton* offer(const QString& text, const std::function<void()>& act);
    /// The reader runs in the background, and gets the input so far.
    void offerFile(const QString& text,
                   const std::function<LabInput(const std::filesystem::path&, LabInput)>& read);
    void offerProject(const QString& text, const std::function<LabInput()>& take);
    /// What was played and its recording, from files or made now: music, or for a model a sweep.
    void offerSounds(MeasureSetup& setup, AudioRunner& recorder);
    void record(const MeasureSettings& settings, AudioRunner& recorder);

    LabDraft& m_draft;
    const Document& m_document;
    BackgroundJobs& m_reading;
};

} // namespace polewright
