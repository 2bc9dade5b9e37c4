#pragma once

#include "core/io/export/settings.h"

#include <QWidget>

class QFormLayout;

namespace polewright {

/// The format, and the settings that it has a use for.
class PlayerForm : public QWidget {
    Q_OBJECT

public:
    PlayerForm();

    [[nodiscard]] const ExportSettings& settings() const { return m_settings; }
    void setSettings(const ExportSettings& settings);

signals:
    void settingsChanged();

private:
    void addPlayers(QFormLayout& form);

    ExportSettings m_settings;
};

} // namespace polewright
