#pragma once

#include "core/signal/analysis.h"
#include "ui/plot/handles.h"

namespace polewright {

/// The two ends of the window, as lines on the impulse response.
class GateHandles : public PlotHandles {
public:
    explicit GateHandles(PlotView& view);

    void showGatesOf(const AnalysisSettings& settings);
    /// The settings with the gates at these points.
    [[nodiscard]] static AnalysisSettings withGates(AnalysisSettings settings, const QPolygonF& points);
};

} // namespace polewright
