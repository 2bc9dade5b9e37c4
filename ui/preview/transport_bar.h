#pragma once

#include "ui/preview/preview_player.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QSlider;

namespace polewright {

class LevelMeter;

/// The place in the music, the volume, the meters, the clip light, and solo and mute.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    explicit TransportBar(PreviewPlayer& player);

    /// In a blind test they could give X away.
    void setMetersShown(bool areShown);

private:
    void showStatus(const PreviewStatus& status);
    void showChoices();
    void setClipLight(bool isOn);

    PreviewPlayer& m_player;
    QSlider* m_position;
    QLabel* m_time;
    QSlider* m_volume;
    QLabel* m_volumeText;
    LevelMeter* m_meter;
    QLabel* m_clipLight;
    QTimer m_clipHold;
    std::size_t m_limitedFrames = 0;
    std::size_t m_gaps = 0;
};

} // namespace polewright
