#include "ui/workbench/overlay_plot.h"

#include "core/base/text.h"
#include "ui/figures/response_scenes.h"
#include "ui/plot/view.h"
#include "ui/widgets/gate_handles.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"
#include "ui/widgets/rows_table.h"

#include <QLabel>

namespace polewright {

OverlayPlot::OverlayPlot()
    : m_plot(new ResponsePlot(tr("Overlay"))),
      m_cursors(
          new PlotHandles(m_plot->view(), tr("The cursors"),
                          {PlotHandles::Shape::Lines, 2, 2,
                           [](int /*index*/, QPointF wanted) { return QPointF(asPrinted(wanted.x(), 4), 0); },
                           [this](int /*index*/, QPointF point) {
                               return QString::number(point.x()) + ' ' + m_cursorUnit;
                           }})),
      m_gates(new GateHandles(m_plot->view())),
      m_table(new RowsTable("cursor-values", tr("The values at the cursors"))),
      m_remark(makeExplanation({}))
{
    m_plot->setObjectName(QStringLiteral("workbench-plot"));
    m_cursors->setObjectName(QStringLiteral("cursors"));
    m_gates->setObjectName(QStringLiteral("overlay-gates"));
    m_remark->setObjectName(QStringLiteral("overlay-remark"));
    m_table->hide();
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_plot, 1);
    column->addWidget(m_table);
    column->addWidget(m_remark);
    connect(m_cursors, &PlotHandles::dragged, this, &OverlayPlot::readCursors);
    connect(m_cursors, &PlotHandles::edited, this, &OverlayPlot::readCursors);
    connect(m_gates, &PlotHandles::edited, this,
            [this](const QPolygonF& points) { emit gateDragged(m_gates->gateAt(points)); });
}

void OverlayPlot::showOverlay(std::vector<OverlayCurve> curves, Overlay overlay)
{
    m_curves = std::move(curves);
    m_overlay = std::move(overlay);
    m_remark->setText(m_overlay.remark);
    m_remark->setHidden(m_overlay.remark.isEmpty());
    draw();
    placeCursors();
}

void OverlayPlot::markCurve(std::optional<TraceKey> key, const std::optional<Gate>& gate)
{
    m_marked = key;
    m_gate = gate;
}

void OverlayPlot::draw()
{
    PlotScene scene = m_overlay.scene;
    const std::size_t place =
        std::ranges::find(m_curves, m_marked,
                          [](const OverlayCurve& own) { return std::optional(own.key); }) -
        m_curves.begin();
    const bool isDrawn = place < m_curves.size() && !m_overlay.points[place].isEmpty();
    if (isDrawn && m_gate) {
        scene.curves.push_back(gateCurve(*m_gate, m_overlay.shiftsMs[place]));
        m_gates->showGate(*m_gate, m_overlay.shiftsMs[place]);
    } else {
        m_gates->setPoints({});
    }
    // Among so many that colours repeat, the selected one stands out.
    for (PlotCurve& curve : scene.curves) {
        if (isDrawn && m_curves.size() > seriesColours && curve.source == sourceNameOf(m_curves[place].key))
            curve.widthPixels = 3;
    }
    m_plot->setScene(scene);
}

void OverlayPlot::setCursorsShown(bool areShown)
{
    m_showsCursors = areShown;
    placeCursors();
}

void OverlayPlot::resetZoom()
{
    m_plot->view().setZoom({});
}

void OverlayPlot::placeCursors()
{
    const PlotAxis x = m_plot->view().shownScene().x;
    if (!m_showsCursors)
        m_cursors->setPoints({});
    else if (std::exchange(m_cursorUnit, x.unit) != x.unit || m_cursors->points().isEmpty())
        m_cursors->setPoints(
            QPolygonF{QPointF(asPrinted(x.valueAt(0.25), 1), 0), QPointF(asPrinted(x.valueAt(0.6), 1), 0)});
    readCursors();
}

void OverlayPlot::readCursors()
{
    const QPolygonF& at = m_cursors->points();
    m_table->setVisible(at.size() == 2 && !m_curves.empty());
    if (m_table->isHidden())
        return;
    const auto placeText = [this](QPointF point) {
        return formatNumber(point.x()) + ' ' + m_cursorUnit.toStdString();
    };
    std::vector<TextRow> rows{{m_overlay.scene.y.title.toStdString(),
                               {placeText(at[0]), placeText(at[1]), tr("Difference").toStdString()}}};
    for (std::size_t i = 0; i < m_curves.size(); ++i)
        rows.push_back(
            {m_curves[i].name.toStdString(), textsOf(readingAt(m_overlay.points[i], at[0].x(), at[1].x()))});
    m_table->setRows(rows);
    m_table->fitHeight(6);
}

} // namespace polewright
