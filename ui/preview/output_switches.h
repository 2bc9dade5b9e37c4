#pragma once

#include "ui/preview/preview_player.h"

#include <QWidget>

class QGridLayout;
class QToolButton;

namespace polewright {

/// Solo and mute for each output. It shows itself only for a system that is more than a plain pair.
class OutputSwitches : public QWidget {
    Q_OBJECT

public:
    explicit OutputSwitches(PreviewPlayer& player);

private:
    using Channels = std::set<int> PreviewPlayer::Listening::*;
    struct Switch {
        QToolButton* button;
        int channel;
        Channels channels;
    };

    void listOutputs();
    [[nodiscard]] QToolButton* makeSwitch(int channel, const QString& name, bool isSolo);
    void showChoices();

    PreviewPlayer& m_player;
    QGridLayout* m_grid;
    std::map<int, std::string> m_outputs;
    std::vector<Switch> m_switches;
};

} // namespace polewright
