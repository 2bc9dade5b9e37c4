#pragma once

#include "ui/lab/lab_draft.h"
#include "ui/model/audio_runner.h"
#include "ui/model/document.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

class QPushButton;

namespace polewright {

/// Where a tool's input comes from: files, the project, or music that is played now.
class InputPanel : public QWidget {
    Q_OBJECT

public:
    /// @param reading Runs the readers, and tells of their failures.
    InputPanel(LabDraft& draft, const Document& document, const MeasureSetup& setup, AudioRunner& recorder,
               BackgroundJobs& reading);

private:
    QPushButton* offer(const QString& text, const std::function<void()>& act);
    /// The reader runs in the background, and gets the input so far.
    void offerFile(const QString& text,
                   const std::function<LabInput(const std::filesystem::path&, LabInput)>& read);
    void offerProject(const QString& text, const std::function<LabInput()>& take);
    void offerSounds(const MeasureSetup& setup, AudioRunner& recorder);

    LabDraft& m_draft;
    const Document& m_document;
    BackgroundJobs& m_reading;
};

} // namespace polewright
