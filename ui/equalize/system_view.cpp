#include "ui/equalize/system_view.h"

#include "core/design/bass/bass_design.h"
#include "core/design/drivers/crossover_range.h"
#include "ui/equalize/crossover_panel.h"
#include "ui/equalize/decay_panel.h"
#include "ui/equalize/directivity_panel.h"
#include "ui/equalize/hand_panel.h"
#include "ui/equalize/placement_panel.h"
#include "ui/equalize/sum_panel.h"
#include "ui/equalize/together_panel.h"
#include "ui/equalize/trade_off_panel.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QStackedWidget>
#include <QTabBar>

namespace polewright {

SystemView::SystemView(Document& document, FinishedDesigns& designs)
    : m_document(document),
      m_designs(designs),
      m_tabs(makeTabs("system-tabs", tr("Views of the system"),
                      {tr("Sum"), tr("Crossover"), tr("Off axis"), tr("Offsets"), tr("By hand"),
                       tr("Trade-off"), tr("Decay"), tr("Placement")},
                      8)),
      m_stack(new QStackedWidget),
      m_panels{new SumPanel,      new CrossoverPanel(document), new DirectivityPanel,
               new TogetherPanel, new HandPanel(document),      new TradeOffPanel(document),
               new DecayPanel,    new PlacementPanel(document)},
      m_inputLabel(new QLabel(tr("Input"))),
      m_input(new QComboBox),
      m_seatLabel(new QLabel(tr("Seat"))),
      m_seat(new QComboBox),
      m_notice(new Notice)
{
    auto* row = new QHBoxLayout;
    m_tabs->setExpanding(false);
    row->addWidget(m_tabs, 1);
    for (const auto& [label, name, box] :
         {std::tuple(m_inputLabel, "sum-input", m_input), std::tuple(m_seatLabel, "sum-seat", m_seat)}) {
        box->setObjectName(QLatin1String(name));
        box->setAccessibleName(label->text());
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        row->addSpacing(12);
        row->addWidget(label);
        row->addWidget(box);
        connect(box, &QComboBox::activated, this, &SystemView::refresh);
    }
    for (SystemPanel* panel : m_panels)
        m_stack->addWidget(panel);
    QVBoxLayout* column = makeColumn(*this);
    column->addLayout(row);
    column->addWidget(m_notice);
    column->addWidget(m_stack, 1);
    column->addStretch();
    take(nullptr);

    m_jobs.announce(*this, tr("Predicting the sums"), BackgroundJobs::OnCancel::Pause);
    connect(m_tabs, &QTabBar::currentChanged, this, &SystemView::refresh);
    connect(&m_jobs, &BackgroundJobs::failed, this, [this](const QString& message) {
        take(nullptr);
        m_notice->report(message);
    });
    connect(&designs, &FinishedDesigns::changed, this, &SystemView::follow);
    connect(&document, &Document::methodAdopted, this, &SystemView::follow);
    connect(&document, &Document::loaded, this, [this] { take(nullptr); });
}

void SystemView::showEvent(QShowEvent* /*event*/)
{
    m_designs.setNeed(this, FinishedDesigns::Need::AdoptedMethod);
    follow();
}

void SystemView::hideEvent(QHideEvent* /*event*/)
{
    m_designs.setNeed(this, FinishedDesigns::Need::Nothing);
}

void SystemView::follow()
{
    const FinishedDesigns::Design design = m_designs.of(m_document.adoptedMethod());
    if (!isVisible() || !m_document.system().isDescribed() || !design.isCurrent)
        return;
    const std::pair wanted(design.channels, m_document.revision());
    if (std::exchange(m_followed, wanted) == wanted && m_shown)
        return;
    m_notice->report(design.failure);
    m_jobs.cancel();
    if (!design.channels) {
        take(nullptr);
        return;
    }
    m_jobs.add([this, task = m_document.task(), design](const BackgroundJobs::Context& job) {
        const SystemFilter& filter = *design.channels;
        ShownSystem shown{task, filter,
                          task.designer->seatSounds(task.system, task.settings,
                                                    filter.front().filter.sampleRateHz, job.cancellation()),
                          design.bass};
        // A project keeps its design, but not the figures.
        if (!shown.bass && designsBassJointly(task.system, task.settings)) {
            if (const SystemDesign anew = task.design(job.cancellation()); anew.filter == filter)
                shown.bass = anew.bass;
        }
        if (designsDriversJointly(task.system, task.settings)) {
            System open = task.system;
            for (Crossover& crossover : open.crossovers)
                crossover.frequencyHz = {20, 20'000};
            shown.crossoverLimitsHz = workableRangesHz(open, task.settings);
        }
        job.deliver([this, shown] { take(std::make_shared<const ShownSystem>(shown)); });
    });
}

void SystemView::take(std::shared_ptr<const ShownSystem> shown)
{
    m_shown = std::move(shown);
    const QSignalBlocker quiet(m_tabs);
    for (int i = 0; i < m_tabs->count(); ++i) {
        const bool suits = m_shown ? m_panels[i]->suits(*m_shown) : i == 0 || i == m_tabs->currentIndex();
        if (!suits && i == m_tabs->currentIndex())
            m_tabs->setCurrentIndex(0);
        m_tabs->setTabVisible(i, suits);
        m_tabs->setTabText(i, m_tabs->tabText(i)); // Qt lays the bar out again only for a new text.
    }
    m_stack->setVisible(m_shown != nullptr);
    refresh();
}

void SystemView::refresh()
{
    using Heeds = SystemPanel::Heeds;
    SystemPanel* panel = m_panels[m_tabs->currentIndex()];
    const Heeds heeds = m_shown ? panel->heeds() : Heeds::Nothing;
    const bool offersInputs = heeds >= Heeds::Input && m_shown->task.system.inputs.size() > 1;
    m_inputLabel->setVisible(offersInputs);
    m_input->setVisible(offersInputs);
    m_seatLabel->setVisible(heeds >= Heeds::InputAndSeat);
    m_seat->setVisible(heeds >= Heeds::InputAndSeat);
    if (!m_shown)
        return;
    const System& system = m_shown->task.system;
    QStringList inputs;
    for (const SpeakerPosition input : system.inputs)
        inputs << QString::fromStdString(nameOf(input));
    setItems(*m_input, inputs);
    QStringList seats;
    for (const std::string& seat : m_shown->sounds->seats)
        seats << QString::fromStdString(seat);
    const bool isPolar = system.isMeasuredAtAngles();
    m_seatLabel->setText(isPolar ? tr("Angle") : tr("Seat"));
    const bool offersAll = seats.size() > 1 && heeds != Heeds::InputAndSeat;
    setItems(*m_seat, offersAll ? seats + QStringList{isPolar ? tr("All angles") : tr("All seats")} : seats);
    const SumChoice choice{m_shown, static_cast<std::size_t>(m_input->currentIndex()),
                           m_seat->currentIndex() < seats.size()
                               ? std::optional<std::size_t>(m_seat->currentIndex())
                               : std::nullopt};
    m_stack->setCurrentWidget(panel);
    if (std::exchange(m_displayed, {panel, choice}) != std::pair(panel, choice))
        panel->display(choice);
}

} // namespace polewright
