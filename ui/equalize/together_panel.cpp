#include "ui/equalize/together_panel.h"

#include "core/design/system/together.h"
#include "core/io/reports/driver_summary.h"
#include "core/signal/curve.h"
#include "ui/figures/crossover_scenes.h"
#include "ui/figures/text.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QComboBox>

namespace polewright {

TogetherPanel::TogetherPanel()
    : m_match(new QComboBox), m_plot(new ResponsePlot(tr("Playing together"))), m_remark(makeExplanation({}))
{
    m_match->setAccessibleName(tr("Playing together"));
    m_match->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_remark->setObjectName(QStringLiteral("offsets"));
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_match, 0, Qt::AlignLeft);
    column->addWidget(m_plot, 1);
    column->addWidget(m_remark);
    connect(m_match, &QComboBox::activated, this, &TogetherPanel::redraw);
}

void TogetherPanel::display(const SumChoice& choice)
{
    m_shown = choice.shown;
    QStringList titles;
    for (const TogetherMatch& match : m_shown->sounds->matches)
        titles << titleOfOutputs(m_shown->task.system, match.outputs);
    setItems(*m_match, titles);
    m_match->setVisible(titles.size() > 1);
    redraw();
}

void TogetherPanel::redraw()
{
    const System& system = m_shown->task.system;
    const TogetherMatch& match = m_shown->sounds->matches.at(m_match->currentIndex());
    m_plot->setScene(togetherScene(system, *m_shown->sounds, match));
    m_remark->setText(
        linesOf(mapped(offsetsOf(system, match), [](const FoundOffset& own) { return remarkOn(own); })));
}

} // namespace polewright
