#include "ui/equalize/methods_view.h"

#include "ui/equalize/filter_list.h"
#include "ui/equalize/method_grid.h"
#include "ui/equalize/method_table.h"
#include "ui/figures/design_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QCheckBox>
#include <QStackedWidget>

namespace polewright {

MethodsView::MethodsView(Document& document, const Comparison& comparison)
    : DesignView(document, comparison),
      m_controls(new QWidget),
      m_isOverlaid(new QCheckBox(tr("Overlay the methods in one plot"))),
      m_remove(new QPushButton(tr("Remove this equalizer"))),
      m_overlay(new ResponsePlot(tr("Comparison of the methods"))),
      m_filters(new FilterList)
{
    auto* plots = new QStackedWidget;
    plots->addWidget(new MethodGrid(document, comparison));
    plots->addWidget(m_overlay);
    m_overlay->setObjectName(QStringLiteral("overlay-plot"));
    auto* table = new MethodTable(document, comparison);
    auto* tables = new QHBoxLayout;
    tables->addWidget(table, 1);
    tables->addWidget(m_filters);
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(plots, 1);
    column->addLayout(tables);

    m_isOverlaid->setObjectName(QStringLiteral("overlay"));
    m_remove->setObjectName(QStringLiteral("remove-imported"));
    QVBoxLayout* side = makeColumn(*m_controls);
    side->addWidget(m_isOverlaid);
    side->addWidget(m_remove);
    m_remove->hide();

    connect(m_isOverlaid, &QCheckBox::toggled, this, [this, plots](bool isOn) {
        plots->setCurrentIndex(isOn ? 1 : 0);
        refresh();
    });
    connect(table, &MethodTable::storedChosen, this, [this](int index) {
        m_stored = index;
        m_remove->setVisible(index >= 0);
        m_isOverlaid->setChecked(m_isOverlaid->isChecked() || index >= 0);
        refresh();
    });
    connect(m_remove, &QPushButton::clicked, this, [this] { m_document.removeStoredEqualizer(m_stored); });
}

void MethodsView::refresh()
{
    const Equalizer* adopted = m_comparison.adopted();
    m_filters->setFilters(adopted != nullptr ? adopted->parametric : std::vector<ParametricFilter>());
    if (!m_isOverlaid->isChecked())
        return;
    std::vector<MethodOutcome> outcomes = m_comparison.outcomes();
    std::ranges::copy(m_comparison.storedOutcomes(), std::back_inserter(outcomes));
    if (m_stored >= 0 && m_stored < std::ssize(m_document.storedEqualizers())) {
        std::erase_if(outcomes,
                      [this](const MethodOutcome& outcome) { // It is seen against the adopted one alone.
                          return outcome.storedName != m_document.storedEqualizers()[m_stored].name &&
                                 outcome.method != &m_document.adoptedMethod();
                      });
    }
    m_overlay->computeScene(
        [prepared = m_comparison.prepared(), outcomes](const Cancellation& /*cancellation*/) {
            return prepared ? overlayScene(*prepared, outcomes) : emptyLevelScene();
        });
}

} // namespace polewright
