#pragma once

#include "audio/preview/abx_trials.h"
#include "ui/preview/preview_player.h"

#include <QWidget>

#include <array>

class QButtonGroup;
class QComboBox;
class QLabel;
class QPushButton;

namespace polewright {

class Notice;

/// A blind A/B/X test between two of the methods, or one and the bypass.
class AbxPanel : public QWidget {
    Q_OBJECT

public:
    explicit AbxPanel(PreviewPlayer& player);

    /// While it runs, nothing on the page may show what is playing.
    [[nodiscard]] bool isRunning() const { return m_trials.has_value(); }
    /// Shows the score so far.
    void end();

signals:
    void changed();

private:
    [[nodiscard]] QWidget* makeTrialButtons();
    [[nodiscard]] ListeningCondition conditionOf(std::size_t letter) const;
    /// @return Whether A and B can both be heard. If not, it says why.
    bool checkConditions();
    void begin();
    void hear(int letter);
    void answer(bool isXTheSameAsA);
    void showState();

    PreviewPlayer& m_player;
    std::array<QComboBox*, 2> m_conditions;
    QComboBox* m_count;
    QWidget* m_setup;
    QButtonGroup* m_letters;
    QLabel* m_trial;
    QWidget* m_buttons;
    QPushButton* m_start;
    Notice* m_score;
    std::optional<AbxTrials> m_trials;
};

} // namespace polewright
