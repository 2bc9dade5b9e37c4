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
    void chooseSource();
    void showChoice();

    PreviewPlayer& m_player;
    const MeasureSetup& m_setup;
    QComboBox* m_source;
    QComboBox* m_output;
    Notice* m_hint;
    std::vector<Device> m_devices;
    QString m_file;
    bool m_isReady = false;
};

} // namespace polewright
