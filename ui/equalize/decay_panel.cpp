#include "ui/equalize/decay_panel.h"

#include "ui/figures/system_scenes.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

namespace polewright {

DecayPanel::DecayPanel()
    : m_before(new ResponsePlot(tr("Predicted decay") + ": " + tr("Before"))),
      m_after(new ResponsePlot(tr("Predicted decay") + ": " + tr("After")))
{
    m_before->setCaption(tr("Before"));
    m_after->setCaption(tr("After"));
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_before);
    column->addWidget(m_after);
}

void DecayPanel::display(const SumChoice& choice)
{
    for (ResponsePlot* plot : {m_before, m_after}) {
        plot->computeScene([choice, isAfter = plot == m_after](const Cancellation& cancellation) {
            const auto& [task, filter, sounds, bass, limitsHz] = *choice.shown;
            return bassWaterfallScene(task.system, isAfter ? filter : untouchedFilter(filter), *sounds,
                                      choice.input, choice.seat.value_or(0), cancellation);
        });
    }
}

} // namespace polewright
