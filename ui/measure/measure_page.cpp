#include "ui/measure/measure_page.h"

#include "ui/figures/curve_views.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/text.h"
#include "ui/measure/device_step.h"
#include "ui/measure/level_step.h"
#include "ui/measure/position_step.h"
#include "ui/measure/seat_step.h"
#include "ui/measure/sweep_file_panel.h"
#include "ui/widgets/level_meter.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QHideEvent>
#include <QProgressBar>
#include <QPushButton>
#include <QShortcut>
#include <QTabBar>
#include <QVBoxLayout>

namespace polewright {

MeasurePage::MeasurePage(Document& document, MeasureSetup& setup, AudioHost& host)
    : m_document(document),
      m_setup(setup),
      m_runner(host, tr("Stopped. What was measured before is kept.")),
      m_steps(makeTabs("measure-steps", tr("Steps of measuring"),
                       {tr("1  Devices"), tr("2  Level"), tr("3  Positions")}, 4)),
      m_devices(new DeviceStep(document, m_setup, m_runner)),
      m_level(new LevelStep(document, m_setup, m_runner)),
      m_positions(new PositionStep(document, m_setup, m_runner)),
      m_seats(new SeatStep(document, m_setup, m_runner)),
      m_notice(new Notice),
      m_plot(new ResponsePlot(tr("Level"))),
      m_meter(new LevelMeter(tr("Input level"))),
      m_progress(new QProgressBar),
      m_buttons{makeMainButton({}), makeMainButton({}), makeMainButton({}), makeMainButton({})}
{
    const PageLayout layout = layOutPage(*this, tr("Measure"), {});
    layout.centre->addWidget(m_notice);
    layout.centre->addWidget(m_plot, 1);
    m_meter->setToolTip(
        tr("The level at the microphone. The mark is the recent peak, which must stay out of the red"));
    layout.centre->addWidget(m_meter);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_steps, m_devices, m_level, m_positions, m_seats})
        layout.settings->addWidget(widget);

    // Each action keeps its place, counted from below, and Stop takes that of what it stops.
    layout.actions->addWidget(m_progress);
    for (std::size_t i = m_buttons.size(); i-- > 0;) {
        m_buttons.at(i)->setObjectName(QStringLiteral("measure-button-%1").arg(i));
        layout.actions->addWidget(m_buttons.at(i));
        connect(m_buttons.at(i), &QPushButton::clicked, this, [this, i] {
            if (!m_runner.isRunning() && !OptionForm::commitAll(*this))
                m_notice->report(
                    tr("A setting was not accepted. Correct it first: the reason stands below its field."));
            else if (const Actions actions = actionsNow(); i < actions.size() && actions[i].run)
                actions[i].run();
        });
    }
    connectParts();
    showState();
}

MeasurePage::~MeasurePage()
{
    // They refer to the runner, which would otherwise go first.
    m_runner.disconnect();
    qDeleteAll(std::array<QWidget*, 4>{m_devices, m_level, m_positions, m_seats});
}

void MeasurePage::connectParts()
{
    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, &m_runner, &AudioRunner::stop);
    connect(m_steps, &QTabBar::currentChanged, this, [this] {
        m_notice->dismiss();
        showState();
    });
    connect(m_positions, &PositionStep::changed, this, &MeasurePage::showState);
    connect(m_seats, &SeatStep::changed, this, &MeasurePage::showState);
    connect(&m_runner, &AudioRunner::reported, m_notice, &Notice::report);
    connect(&m_runner, &AudioRunner::progressed, this, [this](const Progress& progress) {
        m_progress->setFormat(textOf(progress.activity));
        m_progress->setValue(static_cast<int>(100 * progress.share));
        m_meter->setReadings(progress.meters, m_setup.sensitivityDbfs());
    });
    connect(m_positions, &PositionStep::analysed, this, [this](const AnalyserView& view) {
        m_plot->setScene(analyserScene(view.recent, view.average));
        if (!std::exchange(m_isAnalysing, true))
            showState();
    });
    connect(&m_document, &Document::outputsChanged, this, &MeasurePage::showMeasurements);
}

void MeasurePage::deconvolve(const QString& recording)
{
    m_setup.setPlayedElsewhere(true);
    m_steps->setCurrentIndex(Positions);
    m_positions->sweepFiles().chooseSweepOf(recording);
}

void MeasurePage::showEvent(QShowEvent* /*event*/)
{
    if (!std::exchange(m_hasScanned, true))
        m_devices->scan();
    showMeasurements();
}

void MeasurePage::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous())
        m_runner.stop(); // No sound may play while Stop is out of sight.
}

MeasurePage::Actions MeasurePage::actionsNow()
{
    Actions actions;
    if (m_runner.isRunning())
        return runningActions();
    const auto toStep = [this](Step step) { return [this, step] { m_steps->setCurrentIndex(step); }; };
    const auto check = [this] {
        m_steps->setCurrentIndex(Level);
        m_level->check();
    };
    const QString checkText = m_level->hasPassed() ? tr("Check again") : tr("Check the level");
    const bool isSystem = m_document.system().isDescribed();
    const int step = m_steps->currentIndex();
    if (step == Devices) {
        actions.push_back({tr("Next: the level"), toStep(Level)});
    } else if (step == Level) {
        actions.resize(2);
        if (!m_setup.isPlayedElsewhere())
            actions[0] = {checkText, check};
        if (m_level->hasPassed())
            actions[1] = {tr("Next: the positions"), toStep(Positions),
                          m_level->isGood() || m_setup.isPlayedElsewhere()};
    } else {
        actions = isSystem ? seatActions() : positionActions();
        actions.resize(4);
        if (!m_level->hasPassed())
            actions[3] = {tr("Check the level first"), check, true};
    }
    const bool canStart = !m_runner.isBusy() && m_devices->isReady();
    for (Action& action : actions)
        action.run = canStart ? action.run : nullptr;
    const bool hasEnough = isSystem ? !m_seats->missing() : m_positions->nextPosition() > 3;
    if (step == Positions && m_document.current() != nullptr)
        actions[2] = {tr("Done: inspect"), [this] { emit finished(); }, hasEnough};
    return actions;
}

MeasurePage::Actions MeasurePage::runningActions()
{
    Actions actions{{tr("Stop"), [this] { m_runner.stop(); }}};
    if (m_isAnalysing)
        actions.push_back({tr("Keep the average"), [this] { m_positions->keepAverage(); }});
    return actions;
}

MeasurePage::Actions MeasurePage::positionActions()
{
    const int next = m_positions->nextPosition();
    const int last = m_positions->lastPosition();
    Actions actions;
    for (const int position : {next, last}) {
        if (position == 0 || (position == next && !actions.empty()))
            continue;
        actions.push_back({position == last ? tr("Retake position %1").arg(position)
                                            : tr("Measure position %1").arg(position)});
        if (!m_positions->lacksSweepFile())
            actions.back().run = [this, position] { m_positions->measurePosition(position); };
    }
    return actions;
}

MeasurePage::Actions MeasurePage::seatActions()
{
    Actions actions;
    for (const auto& [takes, text] :
         {std::pair(m_seats->missing(), tr("Measure at %1")), {m_seats->chosen(), tr("Retake %1")}}) {
        actions.emplace_back();
        if (takes)
            actions.back() = {withoutMnemonic(text.arg(fontMetrics().elidedText(
                                  takes->title, Qt::ElideRight, 20 * fontMetrics().averageCharWidth()))),
                              [this, own = *takes] { m_seats->measure(own); }};
    }
    return actions;
}

void MeasurePage::showState()
{
    const bool isRunning = m_runner.isRunning();
    if (!isRunning && std::exchange(m_isAnalysing, false))
        showMeasurements();
    const std::array<QWidget*, 4> steps{m_devices, m_level, m_positions, m_seats};
    const int step = m_steps->currentIndex();
    const int shown = step == Positions && m_document.system().isDescribed() ? step + 1 : step;
    for (int i = 0; i < std::ssize(steps); ++i) {
        steps.at(i)->setVisible(i == shown);
        steps.at(i)->setEnabled(!isRunning);
    }
    m_steps->setEnabled(!isRunning);
    m_progress->setVisible(isRunning);
    if (!isRunning)
        m_meter->setReadings({}, {});
    Actions actions = actionsNow();
    actions.resize(m_buttons.size());
    const std::ptrdiff_t advised = std::ranges::find(actions, true, &Action::isAdvised) - actions.begin();
    for (std::ptrdiff_t i = 0; i < std::ssize(actions); ++i) {
        QPushButton& button = *m_buttons.at(i);
        // A gap stays where one is missing below another.
        QSizePolicy policy = button.sizePolicy();
        policy.setRetainSizeWhenHidden(std::any_of(actions.begin() + i, actions.end(),
                                                   [](const Action& own) { return !own.text.isEmpty(); }));
        button.setSizePolicy(policy);
        emphasize(button, i == advised % std::ssize(actions));
        button.setText(actions.at(i).text);
        button.setVisible(!actions.at(i).text.isEmpty());
        button.setEnabled(actions.at(i).run != nullptr);
    }
}

void MeasurePage::showMeasurements()
{
    if (m_document.current() == nullptr) {
        m_plot->setScene(emptyLevelScene());
        return;
    }
    if (!isVisible())
        return;
    m_plot->computeScene([positions = m_document.current()->measurements](const Cancellation& cancellation) {
        return levelView({.positions = positions,
                          .analysis = {.smoothing = Stepwise::constant(6)},
                          .cancellation = cancellation})
            .scene;
    });
}

} // namespace polewright
