#include "ui/lab/result_panel.h"

#include "core/io/lab/lab_report.h"
#include "ui/figures/lab_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"
#include "ui/widgets/rows_table.h"

#include <QHeaderView>

namespace polewright {

ResultPanel::ResultPanel()
    : m_plots{new ResponsePlot(QObject::tr("Level")), new ResponsePlot(QObject::tr("Level"))},
      m_comparison(new RowsTable("lab-comparison", QObject::tr("Comparison of the methods"))),
      m_figures(makeHeading({}, 1))
{
    m_figures->setObjectName(QStringLiteral("lab-figures"));
    m_figures->setWordWrap(true);
    m_figures->setFont(font());
    QVBoxLayout* column = makeColumn(*this);
    for (ResponsePlot* plot : m_plots)
        column->addWidget(plot, 1);
    column->addWidget(m_comparison);
    column->addWidget(m_figures);
    showResult(nullptr);
}

void ResultPanel::showLive(const PlotScene& scene)
{
    if (!m_figures->text().isEmpty())
        showResult(nullptr);
    m_plots.front()->setScene(scene);
}

void ResultPanel::showResult(const LabResult* result)
{
    const std::span<const LabPlot> plots = result != nullptr ? result->plots : std::span<const LabPlot>();
    for (std::size_t i = 0; i < m_plots.size(); ++i) {
        ResponsePlot& plot = *m_plots.at(i);
        const QString title =
            i < plots.size() ? QString::fromStdString(plots[i].title) : QObject::tr("Level");
        plot.setHidden(i > 0 && i >= plots.size());
        plot.setTitle(title);
        plot.setCaption(plots.size() > 1 ? title : QString());
        plot.setScene(i < plots.size() ? labScene(plots[i]) : emptyLevelScene());
    }
    const std::vector<TextRow> rows =
        result != nullptr ? labComparisonRows(result->comparison) : std::vector<TextRow>();
    m_comparison->setHidden(rows.empty());
    if (!rows.empty()) {
        m_comparison->setRows(rows);
        m_comparison->setFixedHeight(m_comparison->header()->sizeHint().height() + 6 +
                                     std::min(m_comparison->topLevelItemCount(), 7) *
                                         m_comparison->sizeHintForRow(0));
    }
    QStringList figures;
    for (const TextRow& row : result != nullptr ? labFigureRows(*result) : std::vector<TextRow>())
        figures << QString::fromStdString(row.title + ": " + row.figures.front()).replace(' ', QChar::Nbsp);
    m_figures->setText(figures.join(QStringLiteral("  ·  ")));
}

} // namespace polewright
