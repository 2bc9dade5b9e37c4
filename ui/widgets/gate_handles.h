#pragma once

#include "core/signal/time/gate.h"
#include "ui/plot/handles.h"
#include "ui/plot/scene.h"

namespace polewright {

/// The two ends of a gate, as lines on the impulse response.
class GateHandles : public PlotHandles {
public:
    explicit GateHandles(PlotView& view);

    /// @param onsetMs Where the measurement's onset lies on the plot.
    void showGate(const Gate& gate, double onsetMs = 0);
    /// The gate that is shown, with its ends at these points.
    [[nodiscard]] Gate gateAt(const QPolygonF& points) const;

private:
    [[nodiscard]] QPointF settled(int index, QPointF wanted) const;
    [[nodiscard]] QString captionOf(int index, QPointF point) const;

    Gate m_gate;
    double m_onsetMs = 0;
};

/// A gate's shape in percent, to lie over the impulse response. Without points if it has no length.
PlotCurve gateCurve(const Gate& gate, double onsetMs = 0);

} // namespace polewright
