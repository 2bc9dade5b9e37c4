#include "ui/equalize/system_view.h"

#include "core/base/text.h"
#include "core/io/reports/system_summary.h"
#include "core/signal/curve.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/system_scenes.h"
#include "ui/figures/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"
#include "ui/widgets/rows_table.h"

#include <QBoxLayout>
#include <QComboBox>

namespace polewright {
namespace {

/// @param seat Its name; with none, every seat's sum is shown.
PlotScene predictedScene(const DesignTask& task, const SystemFilter& filter, std::size_t input,
                         const std::string& seat, const Cancellation& cancellation)
{
    const auto sounds = task.designer->seatSounds(task.system, task.settings,
                                                  filter.front().filter.sampleRateHz, cancellation);
    if (const auto found = std::ranges::find(sounds->seats, seat); found != sounds->seats.end())
        return sumScene(task.system,
                        predictSum(task.system, filter, *sounds, input, found - sounds->seats.begin()));
    return seatSumsScene(*sounds, predictSums(task.system, filter, *sounds, input));
}

/// The table has no room for each crossover's words, but a frequency that the design chose must be seen.
std::vector<TextRow> rowsWithFrequencies(const SystemFilter& filter)
{
    std::vector<TextRow> rows = outputRows(filter);
    rows.front().figures.push_back(Message("Crossover (Hz)").text());
    for (std::size_t i = 0; i < filter.size(); ++i)
        rows[i + 1].figures.push_back(join(mapped(filter[i].protection,
                                                  [](const CrossoverFilter& own) {
                                                      return (own.isHighPass ? "> " : "< ") +
                                                             formatNumber(own.frequencyHz);
                                                  }),
                                           ", "));
    return rows;
}

} // namespace

SystemView::SystemView(const Document& document, FinishedDesigns& designs)
    : m_document(document),
      m_designs(designs),
      m_input(new QComboBox),
      m_seat(new QComboBox),
      m_notice(new Notice),
      m_plot(new ResponsePlot(tr("Predicted sum"))),
      m_table(new RowsTable("output-settings", tr("What each output is set to"))),
      m_remarks(makeExplanation({}))
{
    auto* row = new QHBoxLayout;
    for (const auto& [label, name, box] :
         {std::tuple(tr("Input"), "sum-input", m_input), std::tuple(tr("Seat"), "sum-seat", m_seat)}) {
        box->setObjectName(QLatin1String(name));
        box->setAccessibleName(label);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        row->addWidget(new QLabel(label));
        row->addWidget(box);
        row->addSpacing(12);
        connect(box, &QComboBox::activated, this, &SystemView::refresh);
    }
    row->addStretch();
    m_plot->setScene(emptyLevelScene());
    m_remarks->setObjectName(QStringLiteral("system-remarks"));
    QVBoxLayout* column = makeColumn(*this);
    column->addLayout(row);
    column->addWidget(m_notice);
    column->addWidget(m_plot, 1);
    column->addWidget(m_table);
    column->addWidget(m_remarks);
    connect(&designs, &FinishedDesigns::changed, this, &SystemView::refresh);
    connect(&document, &Document::methodAdopted, this, &SystemView::refresh);
}

void SystemView::showEvent(QShowEvent* /*event*/)
{
    m_designs.setNeed(this, FinishedDesigns::Need::AdoptedMethod);
    refresh();
}

void SystemView::hideEvent(QHideEvent* /*event*/)
{
    m_designs.setNeed(this, FinishedDesigns::Need::Nothing);
}

void SystemView::refresh()
{
    const FinishedDesigns::Design design = m_designs.of(m_document.adoptedMethod());
    const System& system = m_document.system();
    if (!isVisible() || !system.isDescribed() || !design.isCurrent)
        return;
    m_notice->report(design.failure);
    if (!design.channels) {
        m_shown = {};
        m_plot->computeScene([](const Cancellation& /*cancellation*/) { return emptyLevelScene(); });
        m_table->hide();
        m_remarks->clear();
        return;
    }
    QStringList inputs;
    for (const SpeakerPosition input : system.inputs)
        inputs << QString::fromStdString(nameOf(input));
    setItems(*m_input, inputs);
    QStringList seats = measurementNames(system.outputs.front());
    seats = system.timing == SystemTiming::None ? seats.first(1) : seats;
    setItems(*m_seat, seats.size() > 1 ? seats + QStringList{tr("All seats")} : seats);
    const std::tuple wanted(design.channels, m_input->currentIndex(), m_seat->currentIndex());
    if (std::exchange(m_shown, wanted) == wanted)
        return;
    const std::vector<TextRow> rows = rowsWithFrequencies(*design.channels);
    m_table->setRows(rows);
    m_table->setFixedHeight((std::min(static_cast<int>(rows.size()), 9) + 1) * (fontMetrics().height() + 2));
    m_table->show();
    m_remarks->setText(design.remarks);
    m_plot->setTitle(tr("Predicted sum") + ": " + m_input->currentText() + ", " + m_seat->currentText());
    m_plot->computeScene(
        [task = m_document.task(), filter = design.channels, input = m_input->currentIndex(),
         seat = seats.value(m_seat->currentIndex()).toStdString()](const Cancellation& cancellation) {
            return predictedScene(task, *filter, input, seat, cancellation);
        });
}

} // namespace polewright
