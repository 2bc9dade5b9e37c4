#include "ui/model/measure_setup.h"

#include "audio/take/measure_options.h"
#include "core/base/message.h"
#include "ui/model/preferences.h"

#include <utility>

namespace polewright {

MeasureSetup::MeasureSetup()
{
    const Preferences stored("measure");
    m_settings.programme.channels = {1, 2};
    m_settings.outputDevice = stored.value("output").toString().toStdString();
    m_settings.inputDevice = stored.value("input").toString().toStdString();
    m_isPlayedElsewhere = stored.value("played-elsewhere").toBool();
    m_files = {stored.value("calibration").toStringList(), stored.value("card").toString()};
    for (const MeasureOption& option : measureOptions()) {
        try {
            if (stored.contains(option.name))
                option.parse(m_settings, stored.value(option.name).toStringList().join(',').toStdString());
        } catch (const UsageError&) {
            continue; // A damaged value leaves the default.
        }
    }
}

void MeasureSetup::remember()
{
    Preferences stored("measure");
    stored.setValue("version", 1);
    stored.setValue("output", QString::fromStdString(m_settings.outputDevice));
    stored.setValue("input", QString::fromStdString(m_settings.inputDevice));
    stored.setValue("played-elsewhere", m_isPlayedElsewhere);
    stored.setValue("calibration", m_files.microphones);
    stored.setValue("card", m_files.card);
    for (const MeasureOption& option : measureOptions())
        stored.setValue(option.name, QString::fromStdString(option.format(m_settings)));
    emit settingsChanged();
}

void MeasureSetup::setSettings(const MeasureSettings& settings)
{
    const MeasureSettings before = std::exchange(m_settings, settings);
    double& levelDbfs = m_settings.programme.sweep.levelDbfs;
    if (before.outputDevice != settings.outputDevice)
        levelDbfs = std::min(levelDbfs, SweepSettings().levelDbfs);
    if (before.inputDevice != settings.inputDevice || before.inputChannels != settings.inputChannels)
        m_sensitivityDbfs.reset();
    remember();
}

MeasureSettings MeasureSetup::completeSettings() const
{
    MeasureSettings settings = m_settings;
    if (m_isPlayedElsewhere)
        settings.outputDevice.clear();
    // The sensitivity is that of the first microphone.
    settings.calibrations.assign(
        m_microphones.size() > 1 ? m_microphones.size() : settings.inputChannels.size(), {.card = m_card});
    for (std::size_t i = 0; i < settings.calibrations.size() && !m_microphones.empty(); ++i)
        settings.calibrations[i].microphone = m_microphones[i % m_microphones.size()];
    settings.calibrations.front().sensitivityDbfs = m_sensitivityDbfs;
    return settings;
}

void MeasureSetup::setPlayedElsewhere(bool isElsewhere)
{
    m_isPlayedElsewhere = isElsewhere;
    remember();
}

void MeasureSetup::setMicrophones(std::vector<Calibration> microphones, const QStringList& files)
{
    m_microphones = std::move(microphones);
    m_files.microphones = files;
    remember();
}

void MeasureSetup::setCard(std::optional<Calibration> card, const QString& file)
{
    m_card = std::move(card);
    m_files.card = file;
    remember();
}

void MeasureSetup::setSensitivityDbfs(std::optional<double> sensitivityDbfs)
{
    m_sensitivityDbfs = sensitivityDbfs;
    emit settingsChanged();
}

} // namespace polewright
