#pragma once

#include "ui/model/audio_runner.h"
#include "ui/model/document.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

class QTabBar;

namespace polewright {

/// Measurements as things of their own: their overlay, and the instruments that make more of them.
class WorkbenchPage : public QWidget {
    Q_OBJECT

public:
    enum class Tool : std::uint8_t { Overlay, Live, Impedance, LevelSeries };

    WorkbenchPage(Document& document, MeasureSetup& setup, AudioHost& host);

    /// By the tools' values.
    static QStringList titles();
    void showTool(Tool tool);

signals:
    void filesWanted();
    void opened(bool areImpedances);
    void devicesWanted();

private:
    QTabBar* m_tabs;
};

} // namespace polewright
