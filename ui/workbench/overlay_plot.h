#pragma once

#include "ui/figures/overlay.h"

#include <QWidget>

class QLabel;

namespace polewright {

class GateHandles;
class PlotHandles;
class ResponsePlot;
class RowsTable;

/// The overlay's plot, with two cursors and their table, and the ends of one curve's gate.
class OverlayPlot : public QWidget {
    Q_OBJECT

public:
    OverlayPlot();

    void showOverlay(std::vector<OverlayCurve> curves, Overlay overlay);
    /// For the next overlay. @param key Of a curve that is shown, or none. @param gate Its handles show in
    /// the view of the impulse.
    void markCurve(std::optional<TraceKey> key, const std::optional<Gate>& gate);
    void setCursorsShown(bool areShown);
    void resetZoom();

signals:
    void gateDragged(const Gate& gate);

private:
    void draw();
    void placeCursors();
    void readCursors();

    ResponsePlot* m_plot;
    PlotHandles* m_cursors;
    GateHandles* m_gates;
    RowsTable* m_table;
    QLabel* m_remark;
    std::vector<OverlayCurve> m_curves;
    Overlay m_overlay;
    std::optional<TraceKey> m_marked;
    std::optional<Gate> m_gate;
    QString m_cursorUnit; ///< Of the axis that they were placed on.
    bool m_showsCursors = false;
};

} // namespace polewright
