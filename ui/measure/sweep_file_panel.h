#pragma once

#include "core/measure/stimulus/programme.h"
#include "ui/model/audio_runner.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace polewright {

/// The sweep's file that another player plays, and the way to a recording of it.
class SweepFilePanel : public QWidget {
    Q_OBJECT

public:
    SweepFilePanel(const MeasureSetup& setup, AudioRunner& runner);

    [[nodiscard]] bool hasFile() const { return m_programme != nullptr; }
    /// What the file plays, with the timing reference that is chosen now. Null while there is no file.
    [[nodiscard]] std::shared_ptr<const Programme> referredProgramme() const;

    /// Writes one from the settings, and opens it.
    void saveSweepFile(const QString& file);
    void openSweepFile(const QString& file);
    /// Asks for one, and then goes on with that recording of it.
    void chooseSweepOf(const QString& recording);

signals:
    void changed();
    void recordingChosen(const QString& file);

private:
    const MeasureSetup& m_setup;
    AudioRunner& m_runner;
    QString m_recording; ///< That waits for its sweep.
    QLabel* m_advice;
    QPushButton* m_openRecording;
    std::shared_ptr<const Programme> m_programme;
};

} // namespace polewright
