#pragma once

#include "ui/preview/preview_player.h"

#include <QWidget>

#include <array>

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QFormLayout;
class QVBoxLayout;

namespace polewright {

class Notice;

/// The switch among the bypass and the methods.
class ComparePanel : public QWidget {
    Q_OBJECT

public:
    ComparePanel(PreviewPlayer& player, const FinishedDesigns& designs);

private:
    void listConditions();
    void showCondition(int number);
    void showChoices();

    PreviewPlayer& m_player;
    const FinishedDesigns& m_designs;
    std::vector<ListeningCondition> m_conditions; ///< A button's number is its place here.
    QButtonGroup* m_buttons;
    QVBoxLayout* m_list;
    Notice* m_unplayed;
    QString m_unplayedText;
    QCheckBox* m_room;
    QFormLayout* m_pairForm;
    std::array<QComboBox*, 2> m_sides;
};

} // namespace polewright
