#pragma once

#include "ui/model/background_jobs.h"
#include "ui/plot/scene.h"

#include <QWidget>

class QLabel;

namespace polewright {

class Notice;
class PlotLegend;
class PlotView;

/// One large plot under its legend, with a button for its menu.
class ResponsePlot : public QWidget {
public:
    explicit ResponsePlot(const QString& title);

    [[nodiscard]] PlotView& view() const { return *m_view; }
    /// For screen readers, and above the plot when it is copied or saved.
    void setTitle(const QString& title);
    /// Before the legend, where two plots must be told apart.
    void setCaption(const QString& caption);
    /// For a small plot that has the colours of one beside it.
    void replaceLegendWithTitle();
    void setScene(const PlotScene& scene);
    /// Makes the scene in the background. If that fails, the reason stands above the plot.
    void computeScene(std::function<PlotScene(const Cancellation&)> makeScene);

private:
    Notice* m_notice;
    QLabel* m_caption;
    PlotLegend* m_legend;
    PlotView* m_view;
    BackgroundJobs m_jobs;
};

} // namespace polewright
