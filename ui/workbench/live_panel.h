#pragma once

#include "audio/runs/live_run.h"
#include "ui/widgets/settings_store.h"
#include "ui/workbench/instrument.h"

#include <QPolygonF>

class QLabel;

namespace polewright {

class ResponsePlot;

/// The live transfer function.
class LivePanel final : public Instrument {
    Q_OBJECT

public:
    explicit LivePanel(const Parts& parts);

private:
    struct Mailbox;
    struct Frame;

    void addSettings();
    void start() override;
    /// On the audio worker.
    void takeTurn(Mailbox& mailbox, LiveFeed& feed, bool isNew, const BackgroundJobs::Context& job);
    void showFrame(Frame frame);
    void keep(Measurement trace);
    void chooseSignal();

    SettingsStore<LiveSettings> m_store;
    std::shared_ptr<Mailbox> m_mailbox;
    QComboBox* m_signal;
    ResponsePlot* m_level;
    ResponsePlot* m_phase;
    QLabel* m_status;
    QPolygonF m_keptPoints; ///< The level of the last trace that was kept.
};

} // namespace polewright
