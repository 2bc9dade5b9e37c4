#pragma once

#include "ui/model/audio_runner.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

class QComboBox;

namespace polewright {

/// The microphone's calibration file, and beside it, for the advanced fold, the sound card's and the sound
/// level's.
class CalibrationForm : public QWidget {
    Q_OBJECT

public:
    CalibrationForm(MeasureSetup& setup, AudioRunner& runner);

    /// The caller puts it into a layout, which then owns it.
    [[nodiscard]] QWidget* advancedFields() const { return m_advanced; }

    /// One for all microphones, or one for each in their order.
    void loadMicrophones(const QStringList& files);

private:
    void chooseMicrophones(int index);
    void chooseCard(int index);
    void loadCard(const QString& file);
    void setSensitivity(std::string_view text);
    void showFiles();

    MeasureSetup& m_setup;
    AudioRunner& m_runner;
    QComboBox* m_microphone;
    QComboBox* m_card;
    QWidget* m_advanced;
};

} // namespace polewright
