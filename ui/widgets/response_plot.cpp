#include "ui/widgets/response_plot.h"

#include "ui/figures/response_scenes.h"
#include "ui/plot/legend.h"
#include "ui/plot/view.h"
#include "ui/widgets/notice.h"

#include <QVBoxLayout>

namespace polewright {

ResponsePlot::ResponsePlot() : m_notice(new Notice), m_legend(new PlotLegend), m_view(new PlotView)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(m_notice);
    column->addWidget(m_legend);
    column->addWidget(m_view, 1);
    m_view->setScene(emptyLevelScene());
    connect(&m_jobs, &BackgroundJobs::failed, this, [this](const QString& message) {
        setScene(emptyLevelScene());
        m_notice->report(message);
    });
}

void ResponsePlot::setScene(const PlotScene& scene)
{
    m_jobs.cancel();
    m_notice->dismiss();
    m_legend->setScene(scene);
    m_view->setScene(scene);
}

void ResponsePlot::computeScene(std::function<PlotScene()> makeScene)
{
    m_jobs.replace([this, makeScene = std::move(makeScene)](const auto& job) {
        job.deliver([this, scene = makeScene()] { setScene(scene); });
    });
}

} // namespace polewright
