#pragma once

#include "ui/equalize/system_panel.h"
#include "ui/model/document.h"
#include "ui/plot/scene.h"

class QLabel;

namespace polewright {

class PlotHandles;
class ResponsePlot;

/// An active loudspeaker's drivers with their targets, their sum and its null, their phases and the step. All
/// of it follows a crossover that is dragged. When that is let go, the drivers are designed anew.
class CrossoverPanel : public SystemPanel {
public:
    explicit CrossoverPanel(Document& document);

    [[nodiscard]] Heeds heeds() const override { return Heeds::InputAndSeat; }
    [[nodiscard]] bool suits(const ShownSystem& shown) const override
    {
        return !shown.crossoverLimitsHz.empty();
    }
    void display(const SumChoice& choice) override;

private:
    /// Where the drivers allow it, and clear of its neighbours.
    [[nodiscard]] double settledHz(std::size_t index, double wantedHz) const;
    void take(const QPolygonF& points);
    void redraw();
    void commit();

    Document& m_document;
    SumChoice m_choice;
    std::vector<std::size_t> m_crossovers; ///< Of the shown loudspeaker, among the system's.
    std::vector<double> m_frequenciesHz;   ///< Of all, as the handles have them.
    std::optional<std::pair<PlotAxis, PlotAxis>> m_axes;
    ResponsePlot* m_levels;
    ResponsePlot* m_phases;
    ResponsePlot* m_step;
    PlotHandles* m_handles;
    QLabel* m_remark;
};

} // namespace polewright
