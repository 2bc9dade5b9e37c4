#pragma once

#include "audio/runs/system_run.h"
#include "ui/model/audio_runner.h"
#include "ui/model/document.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace polewright {

/// The third step for a described system: all its outputs, at one seat after another.
class SeatStep : public QWidget {
    Q_OBJECT

public:
    /// Some outputs at one seat.
    struct Takes {
        QString title;
        std::size_t seat = 0;
        std::vector<OutputId> outputs;
    };

    SeatStep(Document& document, MeasureSetup& setup, AudioRunner& runner);

    /// What the chosen seat lacks, or else the first seat that lacks anything.
    [[nodiscard]] std::optional<Takes> missing() const;
    /// The seat or the take that is chosen in the list, if it was measured.
    [[nodiscard]] std::optional<Takes> chosen() const;
    /// Each take goes into the document as soon as it is made.
    void measure(const Takes& takes);

signals:
    void changed();

private:
    [[nodiscard]] std::vector<TakeState> statesAt(std::size_t seat) const;
    /// Or -1.
    [[nodiscard]] int chosenSeat() const;
    void addTake(OutputId id, const SweepResult& result);
    void showSeat(std::size_t seat);
    void explain();
    void refresh();

    Document& m_document;
    MeasureSetup& m_setup;
    AudioRunner& m_runner;
    QLabel* m_explanation;
    QTreeWidget* m_list;
    QPushButton* m_add;
    QLineEdit* m_notes;
    QStringList m_verdicts; ///< Of this run's doubtful takes.
};

} // namespace polewright
