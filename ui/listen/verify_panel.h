#pragma once

#include "ui/model/audio_runner.h"
#include "ui/model/finished_designs.h"
#include "ui/model/measure_setup.h"
#include "ui/plot/scene.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QSpinBox;

namespace polewright {

class Notice;

/// Measures the current loudspeaker again, through the adopted equalizer.
class VerifyPanel : public QWidget {
    Q_OBJECT

public:
    VerifyPanel(Document& document, const FinishedDesigns& designs, const MeasureSetup& setup,
                AudioHost& host);

    [[nodiscard]] bool isReady() const;
    void measureAgain();
    [[nodiscard]] AudioRunner& runner() { return m_runner; }
    /// Of the current loudspeaker's last result, which the project keeps.
    [[nodiscard]] std::optional<PlotScene> scene() const;

signals:
    void changed();

private:
    [[nodiscard]] const FilterChannel* equalizer() const;
    [[nodiscard]] MeasureSettings settingsFor(const Measurement& before) const;
    [[nodiscard]] const KeptVerification* kept() const;
    void showVerdict();
    void reset();

    Document& m_document;
    const FinishedDesigns& m_designs;
    const MeasureSetup& m_setup;
    QLabel* m_explanation;
    QComboBox* m_position;
    QSpinBox* m_output;
    QProgressBar* m_progress;
    Notice* m_verdict;
    AudioRunner m_runner;
};

} // namespace polewright
