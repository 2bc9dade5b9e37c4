#pragma once

#include "audio/progress.h"

#include <QStringList>
#include <QWidget>

namespace polewright {

/// A bar for each channel, with its recent peak and a scale in dBFS.
class LevelMeter : public QWidget {
public:
    explicit LevelMeter(const QString& caption);

    /// @param sensitivityDbfs Of the first input, if it is calibrated, whose figure is then in dB SPL.
    void setReadings(const std::vector<MeterReading>& readings, std::optional<double> sensitivityDbfs);
    [[nodiscard]] const std::vector<MeterReading>& readings() const { return m_readings; }
    /// One for each channel, in place of the caption. Their bars then stay in sight while nothing plays.
    void setChannelNames(const QStringList& names);
    [[nodiscard]] const QStringList& channelNames() const { return m_channelNames; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] int barCount() const;
    void fitHeight();

    QStringList m_channelNames;
    std::vector<MeterReading> m_readings;
    std::optional<double> m_sensitivityDbfs;
};

} // namespace polewright
