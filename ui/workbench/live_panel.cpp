#include "ui/workbench/live_panel.h"

#include "core/io/reports/workbench_report.h"
#include "ui/figures/instrument_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/text.h"
#include "ui/model/paths.h"
#include "ui/plot/view.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/response_plot.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>

#include <mutex>

namespace polewright {

/// Between the window and the audio worker, which is not the callback.
struct LivePanel::Mailbox {
    void post(std::function<void(LiveFeed&, const BackgroundJobs::Context&)> request)
    {
        const std::scoped_lock lock(mutex);
        requests.push_back(std::move(request));
    }

    auto take()
    {
        const std::scoped_lock lock(mutex);
        return std::exchange(requests, {});
    }

    std::mutex mutex;
    std::vector<std::function<void(LiveFeed&, const BackgroundJobs::Context&)>> requests;
    std::atomic<bool> isDrawing = false; ///< Frames are then left out, so that none pile up.
};

struct LivePanel::Frame {
    PlotScene level;
    PlotScene phase;
    QString status;
};

LivePanel::LivePanel(const Parts& parts)
    : Instrument(parts, tr("Live transfer function"), {}, tr("Start"), {"input-channel", "loopback"}),
      m_mailbox(std::make_shared<Mailbox>()),
      m_signal(new QComboBox),
      m_level(new ResponsePlot(tr("Level and coherence"))),
      m_phase(new ResponsePlot(tr("Phase"))),
      m_status(makeExplanation({}))
{
    m_level->setObjectName(QStringLiteral("live-level"));
    m_status->setObjectName(QStringLiteral("live-status"));
    m_status->setWordWrap(false);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_status->setText(tr("The reference is the loopback input, or else what is played."));
    m_level->setScene(liveLevelScene({}, {}));
    m_phase->setScene(livePhaseScene({}, {}));
    page().centre->addWidget(m_level, 5);
    page().centre->addWidget(m_phase, 3);
    page().centre->addWidget(m_status);
    addSettings();

    auto* find = new QPushButton(tr("Find the delay"));
    auto* restart = new QPushButton(tr("Restart the average"));
    auto* keepTrace = new QPushButton(tr("Keep the trace (Space)"));
    keepTrace->setShortcut(Qt::Key_Space);
    keepTrace->setToolTip(tr("As a measurement on the workbench, with all its detail"));
    for (QPushButton* button : {find, restart, keepTrace}) {
        page().actions->addWidget(button);
        button->setEnabled(false);
        connect(&runner(), &AudioRunner::stateChanged, button,
                [this, button] { button->setEnabled(runner().isRunning()); });
    }
    addSharedParts();
    connect(find, &QPushButton::clicked, this, [this] {
        LiveSettings settings = m_store.settings();
        settings.delayMs.reset();
        m_store.setSettings(settings);
        m_mailbox->post([](LiveFeed& feed, const auto& /*job*/) { feed.analyser.findDelay(); });
    });
    connect(restart, &QPushButton::clicked, this, [this] {
        m_mailbox->post([](LiveFeed& feed, const auto& /*job*/) { feed.analyser.restartAverage(); });
    });
    connect(keepTrace, &QPushButton::clicked, this, [this] {
        m_mailbox->post([this](LiveFeed& feed, const BackgroundJobs::Context& job) {
            try {
                job.deliverSurely([this, trace = feed.kept()] { keep(trace); });
            } catch (const Error& error) {
                job.deliver([this, text = QString::fromUtf8(error.what())] { notice().report(text); });
            }
        });
    });
}

void LivePanel::addSettings()
{
    m_signal->addItems({tr("Pink noise"), tr("Music…")});
    QFormLayout* first = makeForm();
    addField(*first, tr("Test signal"), m_signal, "live-signal",
             tr("Noise is exact at once. Music needs longer averaging"));
    auto* form = new OptionForm(m_store, liveOptions());
    form->add("average", {{"0.5", "0.5"}, {"2", "2"}, {"8", "8"}});
    form->add("smoothing", {{"3", "3"}, {"6", "6"}, {"12", "12"}, {"24", "24"}, {"48", "48"}});
    form->add("blank", {{"0", "0"}, {"0.5", "0.5"}, {"0.8", "0.8"}, {"0.95", "0.95"}});
    form->add("delay");
    form->add("adapt");
    form->add("all-structures");
    page().settings->addLayout(first);
    page().settings->addWidget(form);
    connect(m_signal, &QComboBox::activated, this, &LivePanel::chooseSignal);
    connect(&runner(), &AudioRunner::stateChanged, this,
            [this] { m_signal->setDisabled(runner().isRunning()); });
    connect(&m_store, &SettingsSignal::settingsChanged, this, [this] {
        m_mailbox->post([settings = m_store.settings()](LiveFeed& feed, const auto& /*job*/) {
            feed.analyser.setSettings(settings);
        });
    });
}

void LivePanel::chooseSignal()
{
    const QString file = m_signal->currentIndex() == 1
                             ? QFileDialog::getOpenFileName(this, tr("Choose the music"))
                             : QString();
    m_signal->setItemData(1, file);
    m_signal->setItemText(1, file.isEmpty() ? tr("Music…") : QFileInfo(file).fileName());
    m_signal->setCurrentIndex(file.isEmpty() ? 0 : 1);
}

void LivePanel::start()
{
    m_mailbox = std::make_shared<Mailbox>();
    emit m_store.settingsChanged();
    run([this](const MeasureSettings& settings) -> AudioRunner::Job {
        m_status->setText(tr("Starting the sound"));
        return [this, settings, mailbox = m_mailbox, music = toPath(m_signal->currentData().toString())](
                   AudioSystem& audio, const RunControl& control, const auto& job) {
            watchTransfer(audio, settings, music, control,
                          [&](LiveFeed& feed, bool isNew, double /*seconds*/) {
                              takeTurn(*mailbox, feed, isNew, job);
                              return true;
                          });
        };
    });
}

void LivePanel::takeTurn(Mailbox& mailbox, LiveFeed& feed, bool isNew, const BackgroundJobs::Context& job)
{
    for (const auto& request : mailbox.take())
        request(feed, job);
    if (!isNew || !feed.analyser.hasView() || mailbox.isDrawing.exchange(true))
        return;
    const LiveView view = feed.analyser.view();
    const LiveSettings& settings = feed.analyser.settings();
    const QString status = textOf(liveStatusOf(view));
    job.deliver(
        [this, frame = Frame{
                   liveLevelScene(view, settings, feed.splOffsetDb()), livePhaseScene(view, settings),
                   feed.hasClipped() ? tr("The input clips. Lower the input gain or the level.") : status}] {
            showFrame(frame);
            m_mailbox->isDrawing = false;
        });
}

void LivePanel::showFrame(Frame frame)
{
    if (!m_keptPoints.isEmpty())
        frame.level.curves.push_back({tr("Kept"), m_keptPoints, mutedColour, 1});
    m_level->setScene(frame.level);
    m_phase->setScene(frame.phase);
    m_status->setText(frame.status);
}

void LivePanel::keep(Measurement trace)
{
    m_keptPoints = m_level->view().scene().curves.front().points;
    trace.name = unusedName(document().workbench(), tr("Trace").toStdString());
    notice().report(tr("%1 is kept on the workbench.").arg(QString::fromStdString(trace.name)),
                    Notice::Kind::Success);
    document().editWorkbench(tr("keeping a trace"), [&](Workbench& bench) { bench.add(std::move(trace)); });
}

} // namespace polewright
