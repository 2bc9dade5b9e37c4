#pragma once

#include "ui/preview/preview_player.h"

#include <QWidget>

#include <array>

class QButtonGroup;
class QComboBox;
class QFormLayout;
class QVBoxLayout;

namespace polewright {

/// The switch among the bypass and the methods.
class ComparePanel : public QWidget {
    Q_OBJECT

public:
    ComparePanel(PreviewPlayer& player, const FinishedDesigns& designs);

private:
    void listConditions();
    void showChoices();

    PreviewPlayer& m_player;
    const FinishedDesigns& m_designs;
    std::vector<ListeningCondition> m_conditions; ///< A button's number is its place here.
    QButtonGroup* m_buttons;
    QVBoxLayout* m_list;
    QFormLayout* m_pairForm;
    std::array<QComboBox*, 2> m_sides;
};

} // namespace polewright
