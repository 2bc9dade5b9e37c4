#include "ui/equalize/sum_panel.h"

#include "core/base/text.h"
#include "core/io/reports/bass_summary.h"
#include "core/io/reports/system_summary.h"
#include "core/signal/curve.h"
#include "ui/figures/system_scenes.h"
#include "ui/figures/text.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"
#include "ui/widgets/rows_table.h"

namespace polewright {
namespace {

/// The table has no room for each crossover's words, but a frequency that the design chose must be seen.
std::vector<TextRow> rowsWithFrequencies(const SystemFilter& filter)
{
    std::vector<TextRow> rows = outputRows(filter);
    if (!filter.hasProtection())
        return rows;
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

SumPanel::SumPanel()
    : m_plot(new ResponsePlot(tr("Predicted sum"))),
      m_table(new RowsTable("output-settings", tr("What each output is set to"))),
      m_remark(makeExplanation({}))
{
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_plot, 1);
    column->addWidget(m_table);
    column->addWidget(m_remark);
}

void SumPanel::display(const SumChoice& choice)
{
    const auto& [task, filter, sounds, bass, limitsHz] = *choice.shown;
    const System& system = task.system;
    m_table->setRows(system.bass.isReceiver ? receiverRows(system, filter) : rowsWithFrequencies(filter));
    m_table->fitHeight(8);
    m_remark->setText(textOf(receiverRemark(system)));
    m_remark->setVisible(system.bass.isReceiver);
    const QString seat = choice.seat ? QString::fromStdString(sounds->seats[*choice.seat]) : tr("All seats");
    m_plot->setTitle(tr("Predicted sum") + ": " +
                     QString::fromStdString(nameOf(system.inputs[choice.input])) + ", " + seat);
    m_plot->setScene(choice.seat
                         ? sumScene(system, predictSum(system, filter, *sounds, choice.input, *choice.seat))
                         : seatSumsScene(*sounds, predictSums(system, filter, *sounds, choice.input)));
}

} // namespace polewright
