#pragma once

#include "ui/model/measure_setup.h"
#include "ui/preview/preview_player.h"

#include <QWidget>

class QComboBox;

namespace polewright {

class Notice;

/// What plays, and on which device.
class SourceForm : public QWidget {
    Q_OBJECT

public:
    SourceForm(PreviewPlayer& player, const MeasureSetup& setup);

    void scan();
    void openMusic(const QString& file);
    /// The chosen output is connected.
    [[nodiscard]] bool isReady() const { return m_isReady; }

signals:
    void changed();

private:
    /// A demo system is offered once the project was measured on it, and takes over from another simulation.
    void followDemoSystem();
    void chooseSource();
    void showChoice();

    PreviewPlayer& m_player;
    const MeasureSetup& m_setup;
    QComboBox* m_source;
    QComboBox* m_output;
    Notice* m_hint;
    std::vector<Device> m_devices;
    std::string m_measuredDevice;
    QString m_file;
    bool m_isReady = false;
};

} // namespace polewright
