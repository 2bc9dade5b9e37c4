#pragma once

#include "audio/runs/verify_run.h"
#include "ui/model/audio_runner.h"
#include "ui/model/finished_designs.h"
#include "ui/model/measure_setup.h"
#include "ui/plot/scene.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QProgressBar;
class QPushButton;
class QSpinBox;

namespace polewright {

class Notice;

/// Measures again through the adopted design: the inputs of a described system, or else the current
/// loudspeaker.
class VerifyPanel : public QWidget {
    Q_OBJECT

public:
    VerifyPanel(Document& document, const FinishedDesigns& designs, const MeasureSetup& setup,
                AudioHost& host);

    [[nodiscard]] bool isReady() const;
    void measureAgain();
    [[nodiscard]] AudioRunner& runner() { return m_runner; }
    /// Of the last result, which the project keeps; of several, the worst.
    [[nodiscard]] std::optional<PlotScene> scene() const;

signals:
    void changed();

private:
    /// An input of the filter, and what its result is kept under.
    struct Subject {
        std::string title;
        std::size_t input = 0;
    };

    [[nodiscard]] bool isSystem() const { return m_document.system().isDescribed(); }
    /// Null unless the design is up to date.
    [[nodiscard]] Equalization filter() const;
    [[nodiscard]] std::vector<Subject> subjects() const;
    /// The earlier measurement at the chosen place, or one of them. May be null.
    [[nodiscard]] const Measurement* earlier() const;
    [[nodiscard]] MeasureSettings settingsFor(const Measurement& before) const;
    [[nodiscard]] const KeptVerification* keptFor(const std::string& title) const;
    [[nodiscard]] const KeptVerification* worstKept() const;
    void keep(const std::string& title, const std::string& place, const Verified& verified);
    void saveTakes();
    void offerSetup();
    void showVerdict();
    void reset();

    Document& m_document;
    const FinishedDesigns& m_designs;
    const MeasureSetup& m_setup;
    QLabel* m_explanation;
    QComboBox* m_position;
    QSpinBox* m_output;
    QComboBox* m_input;
    QCheckBox* m_usesSetup;
    QFormLayout* m_form;
    QProgressBar* m_progress;
    Notice* m_verdict;
    QStringList m_warnings;                     ///< Of the run that is going on.
    std::map<std::string, Measurement> m_takes; ///< By input, for a room equalizer in front of drivers.
    QPushButton* m_save;
    BackgroundJobs m_jobs;
    AudioRunner m_runner;
};

} // namespace polewright
