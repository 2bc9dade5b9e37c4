#include "ui/widgets/response_plot.h"

#include "ui/figures/response_scenes.h"
#include "ui/plot/legend.h"
#include "ui/plot/view.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"

#include <QMenu>
#include <QToolButton>

namespace polewright {

ResponsePlot::ResponsePlot(const QString& title)
    : m_notice(new Notice), m_caption(makeHeading({}, 1)), m_legend(new PlotLegend), m_view(new PlotView)
{
    auto* button = new QToolButton;
    button->setText(QStringLiteral("⋯"));
    button->setAccessibleName(tr("Copy or save the plot"));
    button->setToolTip(
        tr("Copy or save the plot. The wheel zooms (with Ctrl, vertically), dragging moves, and a "
           "double click resets"));
    button->setAutoRaise(true);
    button->setStyleSheet(QStringLiteral("QToolButton::menu-indicator { image: none; }"));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(m_view->actions());
    m_caption->hide();
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addWidget(m_caption, 0, Qt::AlignVCenter);
    row->addWidget(m_legend, 1);
    row->addWidget(button, 0, Qt::AlignBottom);
    QVBoxLayout* column = makeColumn(*this);
    column->setSpacing(2);
    column->addWidget(m_notice);
    column->addLayout(row);
    column->addWidget(m_view, 1);
    setTitle(title);
    m_jobs.announce(*this, tr("Drawing"), BackgroundJobs::OnCancel::Pause);
    connect(m_legend, &PlotLegend::hiddenChanged, m_view, &PlotView::setHiddenNames);
    m_view->setScene(emptyLevelScene());
    connect(&m_jobs, &BackgroundJobs::failed, this, [this](const QString& message) {
        setScene(emptyLevelScene());
        m_notice->report(message);
    });
}

void ResponsePlot::setTitle(const QString& title)
{
    m_view->setAccessibleName(title);
}

void ResponsePlot::setCaption(const QString& caption)
{
    m_caption->setText(caption);
    m_caption->setVisible(!caption.isEmpty());
}

void ResponsePlot::replaceLegendWithTitle()
{
    setCaption(m_view->accessibleName());
    m_legend->hide();
}

void ResponsePlot::setScene(const PlotScene& scene)
{
    m_jobs.cancel();
    m_notice->dismiss();
    m_legend->setScene(scene);
    m_view->setScene(scene);
}

void ResponsePlot::computeScene(std::function<PlotScene(const Cancellation&)> makeScene)
{
    m_jobs.replace([this, makeScene = std::move(makeScene)](const auto& job) {
        job.deliver([this, scene = makeScene(job.cancellation())] { setScene(scene); });
    });
}

} // namespace polewright
