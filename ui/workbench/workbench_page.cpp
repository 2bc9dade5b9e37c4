#include "ui/workbench/workbench_page.h"

#include "ui/workbench/impedance_panel.h"
#include "ui/workbench/level_series_panel.h"
#include "ui/workbench/live_panel.h"
#include "ui/workbench/overlay_panel.h"

#include <QStackedWidget>
#include <QTabBar>

namespace polewright {

WorkbenchPage::WorkbenchPage(Document& document, MeasureSetup& setup, AudioHost& host)
    : m_tabs(makeTabs("workbench-tabs", tr("The workbench's tools"), titles(), 12))
{
    m_tabs->setExpanding(false);
    auto* panels = new QStackedWidget;
    auto* overlay = new OverlayPanel(document);
    panels->addWidget(overlay);
    const Instrument::Parts parts{document, setup, host};
    for (Instrument* instrument : std::initializer_list<Instrument*>{
             new LivePanel(parts), new ImpedancePanel(parts), new LevelSeriesPanel(parts)}) {
        panels->addWidget(instrument);
        connect(instrument, &Instrument::devicesWanted, this, &WorkbenchPage::devicesWanted);
    }
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_tabs);
    column->addWidget(panels, 1);
    connect(m_tabs, &QTabBar::currentChanged, panels, &QStackedWidget::setCurrentIndex);
    connect(this, &WorkbenchPage::opened, overlay, &OverlayPanel::makeRoomFor);
    connect(overlay, &OverlayPanel::filesWanted, this, &WorkbenchPage::filesWanted);
}

QStringList WorkbenchPage::titles()
{
    return {tr("Overlay"), tr("Live transfer function"), tr("Impedance"), tr("Distortion against level")};
}

void WorkbenchPage::showTool(Tool tool)
{
    m_tabs->setCurrentIndex(static_cast<int>(tool));
}

} // namespace polewright
