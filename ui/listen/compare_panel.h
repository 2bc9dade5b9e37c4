#pragma once

#include "ui/listen/preview_player.h"

class QButtonGroup;
class QComboBox;
class QFormLayout;

namespace polewright {

/// The switch among the bypass and the methods.
class ComparePanel : public QWidget {
    Q_OBJECT

public:
    ComparePanel(PreviewPlayer& player, const FinishedDesigns& designs);

private:
    void showChoices();

    PreviewPlayer& m_player;
    const FinishedDesigns& m_designs;
    QButtonGroup* m_buttons;
    QFormLayout* m_pairForm;
    std::array<QComboBox*, 2> m_sides;
};

} // namespace polewright
