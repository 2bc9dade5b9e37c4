#include "ui/inspect/view_panel.h"

#include "ui/figures/response_scenes.h"
#include "ui/inspect/view_form.h"
#include "ui/plot/view.h"
#include "ui/widgets/gate_form.h"
#include "ui/widgets/gate_handles.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"
#include "ui/widgets/rows_table.h"

#include <QHideEvent>

namespace polewright {
namespace {

InspectRequest cancellableBy(const BackgroundJobs::Context& job, InspectRequest request)
{
    request.cancellation = job.cancellation();
    return request;
}

} // namespace

ViewPanel::ViewPanel(Document& document, FinishedDesigns& designs, const ViewForm& form)
    : m_document(document),
      m_designs(designs),
      m_form(form),
      m_notice(new Notice),
      m_first(new ResponsePlot({})),
      m_second(new ResponsePlot({})),
      m_gates(new GateHandles(m_first->view())),
      m_table(new RowsTable("figures", tr("The room's figures"))),
      m_remark(makeExplanation({}))
{
    m_first->setObjectName(QStringLiteral("first-plot"));
    m_second->setObjectName(QStringLiteral("second-plot"));
    m_remark->setObjectName(QStringLiteral("remark"));
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_notice);
    for (QWidget* part : std::initializer_list<QWidget*>{m_first, m_second, m_table})
        column->addWidget(part, part == m_table ? 4 : 6);
    column->addWidget(m_remark);
    m_second->hide();
    m_table->hide();

    for (BackgroundJobs* jobs : {&m_jobs, &m_secondJobs}) {
        jobs->announce(*this, tr("Analysing"), BackgroundJobs::OnCancel::Pause);
        connect(jobs, &BackgroundJobs::failed, this,
                [this](const QString& message) { m_notice->report(message); });
    }
    connect(&m_jobs, &BackgroundJobs::failed, this, [this] {
        showFirst({emptyLevelScene()});
        m_gates->setPoints({});
        m_second->hide();
    });
    connect(&form, &ViewForm::changed, this, &ViewPanel::refresh);
    connect(&designs, &FinishedDesigns::changed, this, &ViewPanel::refreshEqualized);
    connect(&document, &Document::methodAdopted, this, &ViewPanel::refreshEqualized);
    connect(m_gates, &PlotHandles::dragged, this,
            [this](const QPolygonF& points) { showGatedLevel(m_gates->gateAt(points)); });
    connect(m_gates, &PlotHandles::edited, this,
            [this](const QPolygonF& points) { m_form.gates().setSettings(m_gates->gateAt(points)); });
    for (const auto& [one, other] : {std::pair(m_first, m_second), std::pair(m_second, m_first)}) {
        connect(&one->view(), &PlotView::zoomed, this, [this, view = &other->view()](const auto& values) {
            if (!showsGates())
                view->setZoom(values);
        });
    }
}

void ViewPanel::showEvent(QShowEvent* event)
{
    if (!event->spontaneous())
        refresh();
}

void ViewPanel::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous())
        refresh();
}

bool ViewPanel::showsGates() const
{
    return &m_form.view() == &inspectViewNamed("impulse");
}

void ViewPanel::refresh()
{
    m_jobs.cancel();
    m_secondJobs.cancel();
    m_unequalized.reset();
    m_through.reset();
    const bool isNeeded = isVisible() && m_document.current() != nullptr;
    m_designs.setNeed(this, isNeeded && m_form.showsEqualized() ? FinishedDesigns::Need::AdoptedMethod
                                                                : FinishedDesigns::Need::Nothing);
    if (!isNeeded)
        return;
    m_notice->dismiss();
    const InspectView& view = m_form.view();
    const QString title = titleOf(*m_document.current()) + ": " + tr(view.title);
    m_first->setTitle(title);
    m_second->setTitle(showsGates() ? tr("The level between the gates")
                                    : tr("%1, with the equalizer").arg(title));
    m_first->setCaption(m_form.showsEqualized() ? tr("As measured") : QString());
    m_second->setCaption(showsGates() ? tr("Gated") : tr("With the equalizer"));
    m_second->setVisible(showsGates() || m_form.showsEqualized());
    if (std::exchange(m_view, &view) != &view) {
        m_gates->setPoints({});
        for (ResponsePlot* plot : {m_first, m_second}) {
            plot->setScene(emptyLevelScene());
            plot->view().setZoom({});
        }
    }
    if (showsGates())
        showGatedLevel({});
    m_jobs.add([this, &view, request = m_form.request()](const auto& job) {
        job.deliver([this, inspection = view.inspect(cancellableBy(job, request))] {
            showFirst(inspection);
            m_unequalized = inspection;
            refreshEqualized();
        });
    });
}

void ViewPanel::showFirst(const Inspection& inspection)
{
    // A frequency response has no sound that a gate could keep out.
    const bool hasGates =
        showsGates() && std::ranges::any_of(m_form.request().positions, &Measurement::impulseResponse);
    PlotScene scene = inspection.scene;
    if (hasGates)
        scene.curves.push_back(gateCurve(m_form.gates().settings()));
    m_first->setScene(scene);
    m_remark->setText(inspection.remark);
    m_table->setRows(inspection.table);
    m_table->setVisible(inspection.table.size() > 1);
    if (m_view->has(view_trait::bands)) {
        for (int i = 0; i < std::ssize(roomFigureColumns()); ++i)
            m_table->headerItem()->setToolTip(i + 1, tr(roomFigureColumns()[i].help));
    }
    if (hasGates)
        m_gates->showGate(m_form.gates().settings());
    else
        m_gates->setPoints({});
}

void ViewPanel::refreshEqualized()
{
    if (!m_unequalized || !m_form.showsEqualized() || m_document.current() == nullptr)
        return;
    const FilterChannel* channel = m_designs.adoptedFor(*m_document.current());
    if (channel == nullptr) {
        m_through.reset();
        m_secondJobs.cancel();
        m_second->setScene({m_unequalized->scene.x, m_unequalized->scene.y});
        m_notice->report(m_designs.of(m_document.adoptedMethod()).failure);
        return;
    }
    if (std::exchange(m_through, *channel) == *channel)
        return;
    m_second->setCaption(tr("With the equalizer: %1").arg(tr(m_document.adoptedMethod().title)));
    InspectRequest request = m_form.request();
    request.through = *channel;
    request.topDb = m_unequalized->topDb;
    m_secondJobs.replace([this, view = m_view, request, x = m_unequalized->scene.x,
                          y = m_unequalized->scene.y](const auto& job) {
        PlotScene scene = view->inspect(cancellableBy(job, request)).scene;
        scene.x = x;
        scene.y = y;
        job.deliver([this, scene] { m_second->setScene(scene); });
    });
}

void ViewPanel::showGatedLevel(const std::optional<Gate>& dragged)
{
    InspectRequest request = m_form.request();
    request.positions.resize(std::min(request.positions.size(), seriesColours));
    m_secondJobs.coalesce([this, request, dragged](const auto& job) mutable {
        for (std::shared_ptr<const Measurement>& position : request.positions) {
            Measurement changed = *position;
            changed.gate = dragged && changed.impulseResponse() != nullptr ? dragged : changed.gate;
            position = std::make_shared<const Measurement>(std::move(changed));
        }
        job.deliver([this, scene = inspectViewNamed("level").inspect(cancellableBy(job, request)).scene] {
            m_second->setScene(scene);
        });
    });
}

} // namespace polewright
