#pragma once

#include "ui/model/audio_runner.h"
#include "ui/model/document.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

namespace polewright {

/// The second step: how loud.
class LevelStep : public QWidget {
    Q_OBJECT

public:
    LevelStep(Document& document, MeasureSetup& setup, AudioRunner& runner);

    /// Whether the devices and the levels that are now chosen were checked and not refused, or need no check.
    [[nodiscard]] bool hasPassed() const;
    /// The same, and with no advice to follow.
    [[nodiscard]] bool isGood() const { return hasPassed() && (m_setup.isPlayedElsewhere() || !m_hasAdvice); }
    void check();

private:
    [[nodiscard]] QString checkedSettings() const;

    const Document& m_document;
    MeasureSetup& m_setup;
    AudioRunner& m_runner;
    QString m_passedSettings;
    bool m_hasAdvice = false;
};

} // namespace polewright
