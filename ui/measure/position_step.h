#pragma once

#include "audio/runs/analyser_run.h"
#include "core/measure/sweeps/sweep_analysis.h"
#include "ui/model/audio_runner.h"
#include "ui/model/document.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

#include <atomic>

class QComboBox;
class QLabel;
class QLineEdit;

namespace polewright {

class SweepFilePanel;

/// The third step: one position after another, each with a verdict.
class PositionStep : public QWidget {
    Q_OBJECT

public:
    PositionStep(Document& document, MeasureSetup& setup, AudioRunner& runner);

    /// The first that one of the chosen loudspeakers lacks.
    [[nodiscard]] int nextPosition() const;
    /// The one that was last tried, or 0.
    [[nodiscard]] int lastPosition() const { return m_position; }
    /// Whether another player is to play a sweep's file that has not been chosen yet.
    [[nodiscard]] bool lacksSweepFile() const;

    /// An earlier take of that position stays until a new one replaces it.
    void measurePosition(int position);
    /// Ends the analyser's run on one loudspeaker.
    void keepAverage() { *m_isAverageWanted = true; }

    /// Of the sweep's file, as the next position.
    void openRecording(const QString& file);
    [[nodiscard]] SweepFilePanel& sweepFiles() const { return *m_files; }

signals:
    void changed();
    void analysed(const AnalyserView& view);

private:
    [[nodiscard]] bool usesNoise() const;
    [[nodiscard]] MeasureSettings beginTake(int position);
    void measureWithNoise(const MeasureSettings& settings);
    void addResults(const std::vector<SweepResult>& results);
    void addTake(Measurement measurement, int channel, const QString& verdict);
    void refresh();

    Document& m_document;
    MeasureSetup& m_setup;
    AudioRunner& m_runner;
    QLabel* m_explanation;
    QComboBox* m_signal;
    QLineEdit* m_notes;
    SweepFilePanel* m_files;
    std::shared_ptr<std::atomic<bool>> m_isAverageWanted = std::make_shared<std::atomic<bool>>(false);
    int m_position = 0;
    QStringList m_verdicts;
    bool m_isDoubtful = false;
};

} // namespace polewright
