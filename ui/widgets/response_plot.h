#pragma once

#include "ui/model/background_jobs.h"
#include "ui/plot/scene.h"

#include <QWidget>

namespace polewright {

class Notice;
class PlotLegend;
class PlotView;

/// One large plot under its legend.
class ResponsePlot : public QWidget {
public:
    ResponsePlot();

    [[nodiscard]] PlotView& view() const { return *m_view; }
    void setScene(const PlotScene& scene);
    /// Makes the scene in the background. If that fails, the reason stands above the plot.
    void computeScene(std::function<PlotScene()> makeScene);

private:
    Notice* m_notice;
    PlotLegend* m_legend;
    PlotView* m_view;
    BackgroundJobs m_jobs;
};

} // namespace polewright
