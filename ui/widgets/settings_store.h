#pragma once

#include <QObject>

#include <utility>

namespace polewright {

class SettingsSignal : public QObject {
    Q_OBJECT

signals:
    void settingsChanged();
};

/// Settings that only a form keeps.
template <class Settings>
class SettingsStore : public SettingsSignal {
public:
    [[nodiscard]] const Settings& settings() const { return m_settings; }

    void setSettings(const Settings& settings)
    {
        if (std::exchange(m_settings, settings) != settings)
            emit settingsChanged();
    }

private:
    Settings m_settings;
};

} // namespace polewright
