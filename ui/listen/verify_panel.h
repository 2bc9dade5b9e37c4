#pragma once

#include "ui/model/audio_runner.h"
#include "ui/model/finished_designs.h"
#include "ui/model/measure_setup.h"
#include "ui/plot/scene.h"

class QComboBox;
class QProgressBar;
class QSpinBox;

namespace polewright {

/// Measures the current loudspeaker again, through the adopted equalizer.
class VerifyPanel : public QWidget {
    Q_OBJECT

public:
    VerifyPanel(const Document& document, const FinishedDesigns& designs, const MeasureSetup& setup,
                AudioHost& host);

    [[nodiscard]] bool isReady() const;
    void measureAgain();
    [[nodiscard]] AudioRunner& runner() { return m_runner; }
    /// Of the last result, for as long as the design stays the same.
    [[nodiscard]] const std::optional<PlotScene>& scene() const { return m_scene; }

signals:
    void changed();

private:
    [[nodiscard]] const FilterChannel* equalizer() const;
    [[nodiscard]] MeasureSettings settingsFor(const Measurement& before) const;
    void reset();

    const Document& m_document;
    const FinishedDesigns& m_designs;
    const MeasureSetup& m_setup;
    QLabel* m_explanation;
    QComboBox* m_position;
    QSpinBox* m_output;
    QProgressBar* m_progress;
    Notice* m_verdict;
    std::optional<PlotScene> m_scene;
    AudioRunner m_runner;
};

} // namespace polewright
