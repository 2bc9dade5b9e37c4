#pragma once

#include "ui/model/audio_runner.h"
#include "ui/model/document.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

class QComboBox;

namespace polewright {

/// The first step: what plays, what records, and how.
class DeviceStep : public QWidget {
    Q_OBJECT

public:
    DeviceStep(const Document& document, MeasureSetup& setup, AudioRunner& runner);

    void scan();
    /// Whether both chosen devices are there.
    [[nodiscard]] bool isReady() const { return m_isReady; }

private:
    QWidget* makeMore();
    void adoptDevices(std::vector<Device> devices);
    void followSystem();
    void choose();
    void showChoice();

    const Document& m_document;
    MeasureSetup& m_setup;
    AudioRunner& m_runner;
    QComboBox* m_output;
    QComboBox* m_input;
    QWidget* m_playing = nullptr; ///< What a described system settles for each output.
    std::vector<Device> m_scanned;
    std::vector<Device> m_devices; ///< With the demo room in the shape of the system.
    bool m_isReady = false;
};

} // namespace polewright
