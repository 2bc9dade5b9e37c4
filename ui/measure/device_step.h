#pragma once

#include "ui/model/audio_runner.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

class QComboBox;

namespace polewright {

/// The first step: what plays, what records, and how.
class DeviceStep : public QWidget {
    Q_OBJECT

public:
    DeviceStep(MeasureSetup& setup, AudioRunner& runner);

    void scan();
    /// Whether both chosen devices are there.
    [[nodiscard]] bool isReady() const { return m_isReady; }

private:
    QWidget* makeMore();
    void adoptDevices(std::vector<Device> devices);
    void choose();
    void showChoice();

    MeasureSetup& m_setup;
    AudioRunner& m_runner;
    QComboBox* m_output;
    QComboBox* m_input;
    std::vector<Device> m_devices;
    bool m_isReady = false;
};

} // namespace polewright
