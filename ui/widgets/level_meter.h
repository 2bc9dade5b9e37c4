#pragma once

#include "audio/progress.h"

#include <QWidget>

namespace polewright {

/// A bar for each channel, with its recent peak and a scale in dBFS.
class LevelMeter : public QWidget {
public:
    explicit LevelMeter(const QString& caption);

    /// @param sensitivityDbfs Of the first input, if it is calibrated, whose figure is then in dB SPL.
    void setReadings(const std::vector<MeterReading>& readings, std::optional<double> sensitivityDbfs);
    [[nodiscard]] const std::vector<MeterReading>& readings() const { return m_readings; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<MeterReading> m_readings;
    std::optional<double> m_sensitivityDbfs;
};

} // namespace polewright
