#include "ui/equalize/placement_panel.h"

#include "core/io/reports/bass_summary.h"
#include "ui/figures/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/rows_table.h"

#include <QSpinBox>

namespace polewright {

PlacementPanel::PlacementPanel(Document& document)
    : m_document(document),
      m_count(new QSpinBox),
      m_notice(new Notice),
      m_table(new RowsTable("placements", tr("Places"))),
      m_remark(makeExplanation(textOf(placementRemark()))),
      m_keep(new QPushButton(tr("Keep only the chosen places")))
{
    auto* start = new QPushButton(tr("Rank the places"));
    m_count->setObjectName(QStringLiteral("subwoofer-count"));
    m_count->setAccessibleName(tr("Subwoofers that you have"));
    m_keep->setToolTip(tr("Removes the other subwoofers from the system. Undo brings them back"));
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(m_count->accessibleName()));
    row->addWidget(m_count);
    row->addSpacing(12);
    row->addWidget(start);
    row->addStretch();
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(
        makeExplanation(tr("Where should the subwoofers stand? Describe each place that you could use as a "
                           "subwoofer, and measure one "
                           "there. Every combination is then designed, and ranked by its result.")));
    column->addLayout(row);
    column->addWidget(m_notice);
    column->addWidget(m_table, 1);
    column->addWidget(m_remark);
    column->addWidget(m_keep, 0, Qt::AlignLeft);
    column->addStretch();
    take({});

    m_jobs.announce(*this, tr("Ranking the places"));
    connect(start, &QPushButton::clicked, this, &PlacementPanel::rank);
    connect(m_keep, &QPushButton::clicked, this, [this] {
        const int chosen = std::max(m_table->currentIndex().row(), 0);
        m_document.setSystem(withSubwoofersAt(m_document.system(), m_ranked.at(chosen).places));
    });
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice->report(message); });
    // A ranking holds only for the system and the settings that it was made with.
    connect(&document, &Document::edited, this, [this] { take({}); });
    connect(&document, &Document::loaded, this, [this] { take({}); });
}

bool PlacementPanel::suits(const ShownSystem& shown) const
{
    return shown.task.system.subwoofers().size() > 1;
}

void PlacementPanel::display(const SumChoice& choice)
{
    m_count->setRange(1, static_cast<int>(choice.shown->task.system.subwoofers().size()) - 1);
}

void PlacementPanel::rank()
{
    take({});
    m_jobs.add(
        [this, task = m_document.task(), count = m_count->value()](const BackgroundJobs::Context& job) {
            // A designer of its own, or the combinations would push the document's designs out of its memory.
            SystemDesigner designer;
            job.deliver([this, ranked = rankPlacements(task.system, task.settings, count, designer,
                                                       {job.cancellation(), [&](double share) {
                                                            job.reportShare(share);
                                                        }})] { take(ranked); });
        });
}

void PlacementPanel::take(std::vector<SubwooferPlacement> ranked)
{
    m_ranked = std::move(ranked);
    if (m_ranked.empty())
        m_jobs.cancel();
    m_notice->dismiss();
    m_table->setRows(placementRows(m_document.system(), m_ranked));
    m_table->setCurrentItem(m_table->topLevelItem(0));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_table, m_remark, m_keep})
        widget->setHidden(m_ranked.empty());
}

} // namespace polewright
