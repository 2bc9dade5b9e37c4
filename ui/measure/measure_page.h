#pragma once

#include "audio/sweep_run.h"
#include "ui/model/background_jobs.h"
#include "ui/model/document.h"

#include <QWidget>

class QComboBox;
class QProgressBar;
class QPushButton;
class QSpinBox;

namespace polewright {

class Notice;
class ResponsePlot;

/// Plays a sweep on a chosen device, and adds the result as a position of a loudspeaker.
class MeasurePage : public QWidget {
    Q_OBJECT

public:
    explicit MeasurePage(Document& document);

    void loadCalibration(const QString& file);

signals:
    void finished();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeSettings();
    void scanDevices();
    void showDevices(const std::vector<Device>& devices);
    void chooseCalibration();
    void startOrStop();
    void addResult(const QString& loudspeaker, const MeasureResult& result);
    void showState();

    Document& m_document;
    QComboBox* m_output;
    QSpinBox* m_outputChannel;
    QComboBox* m_input;
    QSpinBox* m_inputChannel;
    QComboBox* m_calibrationChoice;
    QComboBox* m_loudspeaker;
    QSpinBox* m_level;
    QSpinBox* m_length;
    QComboBox* m_rate;
    QWidget* m_settings;
    Notice* m_notice;
    QProgressBar* m_progress;
    QPushButton* m_start;
    QPushButton* m_next;
    std::optional<Calibration> m_calibration;
    bool m_isMeasuring = false;
    AudioSystem m_audio; ///< Only the jobs touch it.
    BackgroundJobs m_jobs;
};

} // namespace polewright
