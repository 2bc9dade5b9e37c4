#include "ui/equalize/crossover_panel.h"

#include "core/base/text.h"
#include "core/io/reports/driver_summary.h"
#include "ui/figures/crossover_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/text.h"
#include "ui/plot/handles.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

namespace polewright {

CrossoverPanel::CrossoverPanel(Document& document)
    : m_document(document),
      m_levels(new ResponsePlot(tr("Crossover"))),
      m_phases(new ResponsePlot(tr("The drivers' phases"))),
      m_step(new ResponsePlot(tr("Step response"))),
      m_handles(new PlotHandles(
          m_levels->view(), tr("The crossovers"),
          {PlotHandles::Shape::Lines, std::numeric_limits<int>::max(), 0,
           [this](int index, QPointF wanted) { return QPointF(settledHz(index, wanted.x()), 0); },
           [](int /*index*/, QPointF point) { return tr("%1 Hz").arg(point.x()); }})),
      m_remark(makeExplanation({}))
{
    m_remark->setObjectName(QStringLiteral("crossover-figures"));
    auto* row = new QHBoxLayout;
    for (ResponsePlot* plot : {m_phases, m_step}) {
        plot->replaceLegendWithTitle();
        row->addWidget(plot, 1);
    }
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_levels, 3);
    column->addLayout(row, 2);
    column->addWidget(m_remark);
    connect(m_handles, &PlotHandles::dragged, this, &CrossoverPanel::take);
    connect(m_handles, &PlotHandles::edited, this, [this](const QPolygonF& points) {
        take(points);
        commit();
    });
}

double CrossoverPanel::settledHz(std::size_t index, double wantedHz) const
{
    constexpr double apart = 1.26;
    const std::size_t k = m_crossovers.at(index);
    const NumberRange limitsHz = m_choice.shown->crossoverLimitsHz[k];
    const double hz = limitsHz.clamp(asPrinted(wantedHz, 3));
    const bool isClear =
        (index == 0 || hz >= apart * m_frequenciesHz[m_crossovers[index - 1]]) &&
        (index + 1 == m_crossovers.size() || apart * hz <= m_frequenciesHz[m_crossovers[index + 1]]);
    return isClear && hz < 0.45 * m_choice.shown->filter.front().filter.sampleRateHz ? hz
                                                                                     : m_frequenciesHz[k];
}

void CrossoverPanel::display(const SumChoice& choice)
{
    const System& system = choice.shown->task.system;
    const std::vector<std::size_t> crossovers =
        multiwayOn(system, choice.input).value_or(Multiway()).crossovers;
    // The design for the last drag may come in during the next.
    const bool goesOn = m_handles->isDragging() && crossovers == m_crossovers &&
                        system.crossovers.size() == m_frequenciesHz.size();
    m_choice = choice;
    if (!goesOn) {
        m_crossovers = crossovers;
        m_frequenciesHz = crossoversHzOf(system, choice.shown->filter);
        m_axes.reset();
        QPolygonF points;
        for (const std::size_t k : m_crossovers)
            points << QPointF(m_frequenciesHz[k], 0);
        m_handles->setPoints(points);
    }
    redraw();
}

void CrossoverPanel::take(const QPolygonF& points)
{
    for (std::size_t index = 0; index < std::min<std::size_t>(m_crossovers.size(), points.size()); ++index)
        m_frequenciesHz[m_crossovers[index]] = points[static_cast<qsizetype>(index)].x();
    redraw();
}

void CrossoverPanel::redraw()
{
    const ShownSystem& shown = *m_choice.shown;
    const System& system = shown.task.system;
    try {
        std::vector<Adjustment> adjustments(system.outputs.size());
        for (std::size_t place = 0; place < adjustments.size(); ++place)
            adjustments[place] = relativeAdjustment(system, shown.filter, place);
        const CrossoverCurves curves =
            crossoverCurvesOf(withCrossoversAt(system, m_frequenciesHz), shown.task.settings,
                              adjustedByHand(system, shown.filter, adjustments, m_frequenciesHz),
                              *shown.sounds, m_choice.input, m_choice.seat.value_or(0));
        PlotScene levels = crossoverLevelScene(system, curves);
        std::tie(levels.x, levels.y) = m_axes.value_or(std::pair(levels.x, levels.y));
        m_axes = {levels.x, levels.y};
        PlotScene phases = crossoverPhaseScene(system, curves);
        phases.x = levels.x;
        m_levels->setScene(levels);
        m_phases->setScene(phases);
        m_step->setScene(crossoverStepScene(system, curves));
        m_remark->setText(linesOf(remarksOnCrossovers(system, curves)));
    } catch (const Error& error) {
        for (ResponsePlot* plot : {m_levels, m_phases, m_step})
            plot->setScene(emptyLevelScene());
        m_remark->setText(QString::fromUtf8(error.what()));
    }
}

void CrossoverPanel::commit()
{
    System system = m_document.system();
    const ShownSystem& shown = *m_choice.shown;
    if (system.crossovers.size() != m_frequenciesHz.size())
        return;
    const std::vector<double> designedHz = crossoversHzOf(shown.task.system, shown.filter);
    for (const std::size_t k : m_crossovers) {
        NumberRange& rangeHz = system.crossovers[k].frequencyHz;
        if (m_frequenciesHz[k] != designedHz[k] || rangeHz.lowest == rangeHz.highest)
            rangeHz = {m_frequenciesHz[k], m_frequenciesHz[k]};
    }
    m_document.setSystem(system);
}

} // namespace polewright
