#pragma once

#include "ui/model/audio_runner.h"
#include "ui/model/document.h"
#include "ui/model/measure_setup.h"

#include <QWidget>

#include <array>

class QProgressBar;
class QPushButton;
class QTabBar;

namespace polewright {

class DeviceStep;
class LevelMeter;
class LevelStep;
class Notice;
class PositionStep;
class ResponsePlot;
class SeatStep;

/// Leads from the devices through the level to one position after another. The main button is always the next
/// thing to do, and Stop while anything plays.
class MeasurePage : public QWidget {
    Q_OBJECT

public:
    MeasurePage(Document& document, MeasureSetup& setup, AudioHost& host);
    ~MeasurePage() override;

    /// Asks for the sweep that was played.
    void deconvolve(const QString& recording);

signals:
    void finished();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum Step : std::uint8_t { Devices, Level, Positions };

    /// A button's meaning at this moment.
    struct Action {
        QString text;
        std::function<void()> run; ///< If empty, it is disabled.
        bool isAdvised = false;    ///< Otherwise the first one is.
    };
    using Actions = std::vector<Action>; ///< The main one first.

    void connectParts();
    [[nodiscard]] Actions actionsNow();
    [[nodiscard]] Actions runningActions();
    [[nodiscard]] Actions positionActions();
    [[nodiscard]] Actions seatActions();
    void showState();
    void showMeasurements();

    Document& m_document;
    MeasureSetup& m_setup;
    AudioRunner m_runner;
    QTabBar* m_steps;
    DeviceStep* m_devices;
    LevelStep* m_level;
    PositionStep* m_positions;
    SeatStep* m_seats; ///< In place of the positions, for a described system.
    Notice* m_notice;
    ResponsePlot* m_plot;
    LevelMeter* m_meter;
    QProgressBar* m_progress;
    std::array<QPushButton*, 4> m_buttons;
    bool m_hasScanned = false;
    bool m_isAnalysing = false;
};

} // namespace polewright
