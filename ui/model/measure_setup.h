#pragma once

#include "audio/take/measure_settings.h"

#include <QObject>
#include <QStringList>

namespace polewright {

/// How the user measures, remembered from one run to the next.
class MeasureSetup : public QObject {
    Q_OBJECT

public:
    /// The files that the calibrations came from.
    struct Files {
        QStringList microphones;
        QString card;
    };

    MeasureSetup();

    /// Without the calibrations and the notes.
    [[nodiscard]] const MeasureSettings& settings() const { return m_settings; }
    /// Another output starts no louder than the default, and another input forgets its sound level
    /// calibration.
    void setSettings(const MeasureSettings& settings);
    /// With the calibrations.
    [[nodiscard]] MeasureSettings completeSettings() const;

    /// Whether another player makes the sound, from a file.
    [[nodiscard]] bool isPlayedElsewhere() const { return m_isPlayedElsewhere; }
    void setPlayedElsewhere(bool isElsewhere);

    /// They are not read until someone hands their contents to the setters below.
    [[nodiscard]] const Files& files() const { return m_files; }
    [[nodiscard]] const std::vector<Calibration>& microphones() const { return m_microphones; }
    void setMicrophones(std::vector<Calibration> microphones, const QStringList& files);
    [[nodiscard]] const std::optional<Calibration>& card() const { return m_card; }
    void setCard(std::optional<Calibration> card, const QString& file);
    /// Never remembered, since it holds only as long as nobody touches the input gain.
    [[nodiscard]] std::optional<double> sensitivityDbfs() const { return m_sensitivityDbfs; }
    void setSensitivityDbfs(std::optional<double> sensitivityDbfs);

signals:
    void settingsChanged();

private:
    void remember();

    MeasureSettings m_settings;
    bool m_isPlayedElsewhere = false;
    Files m_files;
    std::vector<Calibration> m_microphones;
    std::optional<Calibration> m_card;
    std::optional<double> m_sensitivityDbfs;
};

} // namespace polewright
