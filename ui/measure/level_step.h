#pragma once

#include "ui/measure/audio_runner.h"
#include "ui/measure/measure_setup.h"

class QPushButton;

namespace polewright {

/// The second step: how loud.
class LevelStep : public QWidget {
    Q_OBJECT

public:
    LevelStep(MeasureSetup& setup, AudioRunner& runner);

    /// Whether the devices and the level that are now chosen have passed the check, or need none.
    [[nodiscard]] bool hasPassed() const;
    void check();

private:
    [[nodiscard]] QString checkedSettings() const;

    MeasureSetup& m_setup;
    AudioRunner& m_runner;
    QString m_passedSettings;
};

} // namespace polewright
