#include "ui/workbench/overlay_panel.h"

#include "core/signal/curve.h"
#include "ui/widgets/gate_form.h"
#include "ui/widgets/measurement_saving.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/view_fields.h"
#include "ui/workbench/curve_form.h"
#include "ui/workbench/curve_list.h"
#include "ui/workbench/overlay_plot.h"
#include "ui/workbench/recipe_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>
#include <QSplitter>

namespace polewright {

OverlayPanel::OverlayPanel(Document& document)
    : m_document(document),
      m_parts(document),
      m_list(new CurveList(document)),
      m_plot(new OverlayPlot),
      m_notice(new Notice),
      m_view(new QComboBox),
      m_fields(new ViewFields),
      m_matches(new QCheckBox(tr("Match the levels"))),
      m_aligns(new QCheckBox(tr("Align the arrivals"))),
      m_form(new CurveForm(document)),
      m_calculate(makeMainButton(tr("Calculate…"))),
      m_equalize(new QPushButton(tr("Add as a loudspeaker"))),
      m_save(new QPushButton(tr("Save…"))),
      m_remove(new QPushButton(tr("Remove")))
{
    const PageLayout layout = layOutPage(*this, tr("Overlay"), {});
    QSplitter* row = makeSplitter("overlay-splitter", m_list, m_plot);
    row->setStretchFactor(1, 1);
    row->setSizes({m_list->minimumWidth() * 5 / 4, 700});
    layout.centre->addWidget(m_notice);
    layout.centre->addWidget(row, 1);
    addSettings(*layout.settings);
    addActions(*layout.actions);
    m_parts.setParent(this); // So that the window shows its work.
    m_jobs.announce(*this, tr("Saving…"));
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice->report(message); });
    connect(m_list, &CurveList::curvesChanged, this, &OverlayPanel::refresh);
    connect(m_list, &CurveList::selectionChanged, this, &OverlayPanel::refresh);
    connect(m_list, &CurveList::selectionChanged, m_notice, &Notice::dismiss);
    connect(&m_parts, &OverlayParts::changed, this, &OverlayPanel::refresh);
    connect(m_plot, &OverlayPlot::gateDragged, this,
            [this](const Gate& gate) { m_form->gates().setSettings(gate); });
}

void OverlayPanel::addSettings(QVBoxLayout& column)
{
    for (const InspectView& view : overlayViews())
        m_view->addItem(tr(view.title));
    m_view->setMaxVisibleItems(m_view->count());
    QFormLayout* wide = makeWideForm();
    addField(*wide, tr("Show"), m_view, "overlay-view", tr("The ways to look at this"));
    auto* cursors = new QCheckBox(tr("Two cursors"));
    cursors->setObjectName(QStringLiteral("show-cursors"));
    cursors->setToolTip(tr("Drag them to read every curve at two places"));
    m_matches->setObjectName(QStringLiteral("match-levels"));
    m_matches->setToolTip(tr("Brings each curve to the level of the first"));
    m_aligns->setToolTip(tr("Otherwise curves that share a timing reference keep their delays"));
    column.addLayout(wide);
    for (QWidget* part : std::initializer_list<QWidget*>{m_fields, m_matches, m_aligns, cursors})
        column.addWidget(part);
    column.addSpacing(8);
    column.addWidget(m_form);
    connect(m_view, &QComboBox::currentIndexChanged, m_plot, &OverlayPlot::resetZoom);
    connect(m_view, &QComboBox::currentIndexChanged, this, &OverlayPanel::refresh);
    connect(m_fields, &ViewFields::changed, this, &OverlayPanel::refresh);
    for (const QCheckBox* box : {m_matches, m_aligns})
        connect(box, &QCheckBox::toggled, this, &OverlayPanel::refresh);
    connect(cursors, &QCheckBox::toggled, m_plot, &OverlayPlot::setCursorsShown);
}

void OverlayPanel::addActions(QVBoxLayout& column)
{
    auto* open = new QPushButton(tr("Open…"));
    open->setToolTip(tr("Measurements and impedances that belong to no loudspeaker"));
    m_calculate->setToolTip(tr("A sum, a difference, an average and more, of the selected measurements in "
                               "the order in which you picked them"));
    m_equalize->setToolTip(tr("To equalize it like any other. A result goes on following its sources"));
    auto* row = new QHBoxLayout;
    for (QPushButton* button : {open, m_save, m_remove})
        row->addWidget(button);
    column.addLayout(row);
    column.addWidget(m_equalize);
    column.addWidget(m_calculate);
    connect(open, &QPushButton::clicked, this, &OverlayPanel::filesWanted);
    connect(m_calculate, &QPushButton::clicked, this, &OverlayPanel::calculate);
    connect(m_save, &QPushButton::clicked, this, &OverlayPanel::save);
    connect(m_equalize, &QPushButton::clicked, this, &OverlayPanel::equalize);
    connect(m_remove, &QPushButton::clicked, this, [this] {
        m_document.removeMeasurements(mapped(selectedMeasurements(), std::mem_fn(&Measurement::id)));
    });
}

void OverlayPanel::makeRoomFor(bool areImpedances)
{
    const auto fits = [=](const InspectView& view) {
        return view.has(view_trait::impedance) == areImpedances;
    };
    if (const auto views = overlayViews(); !fits(views[m_view->currentIndex()]))
        m_view->setCurrentIndex(static_cast<int>(std::ranges::find_if(views, fits) - views.begin()));
}

void OverlayPanel::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

OverlaySettings OverlayPanel::settings() const
{
    return {&overlayViews()[m_view->currentIndex()], m_fields->request(m_document.settings()),
            m_matches->isChecked(), !m_aligns->isChecked()};
}

std::vector<SharedMeasurement> OverlayPanel::selectedMeasurements() const
{
    std::vector<SharedMeasurement> measurements;
    for (const OverlayCurve& curve : m_list->selected()) {
        if (curve.key.kind == TraceKey::Kind::Measured)
            measurements.push_back(curve.measurement);
    }
    return measurements;
}

void OverlayPanel::refresh()
{
    if (!isVisible())
        return;
    const OverlaySettings wanted = settings();
    const std::string_view group = wanted.view->group;
    m_fields->showFor(*wanted.view);
    m_matches->setVisible(wanted.view == overlayViews().data() ||
                          wanted.view->name == std::string_view("waterfall"));
    m_aligns->setVisible(group == "Time" || group == "Phase");
    m_parts.setSettings(wanted);
    m_parts.prepare(m_list->curves());
    showSelection(wanted);

    std::vector<OverlayCurve> curves;
    std::vector<const OverlayPart*> parts;
    for (const OverlayCurve& curve : m_list->curves()) {
        if (const OverlayPart* part = curve.look.isShown ? m_parts.partOf(curve.key) : nullptr) {
            curves.push_back(curve);
            parts.push_back(part);
        }
    }
    OverlaySettings shown = wanted;
    shown.matchesLevels = shown.matchesLevels && !m_matches->isHidden();
    Overlay overlay = overlayOf(curves, parts, shown);
    if (std::ranges::none_of(m_list->curves(), [](const OverlayCurve& curve) { return curve.look.isShown; }))
        overlay.remark = m_list->curves().empty() ? tr("Open some files, or measure.")
                                                  : tr("Tick the curves that you want to see.");
    m_plot->showOverlay(std::move(curves), std::move(overlay));
}

void OverlayPanel::showSelection(const OverlaySettings& shown)
{
    const std::vector<OverlayCurve> curves = m_list->selected();
    const std::vector<SharedMeasurement> measurements = selectedMeasurements();
    const std::optional<OverlayCurve> one = curves.size() == 1 ? std::optional(curves.front()) : std::nullopt;
    const bool isOneMeasurement = one && !measurements.empty();
    const bool showsGate = shown.view->name == std::string_view("impulse") && isOneMeasurement &&
                           measurements.front()->impulseResponse() != nullptr;
    m_form->showCurve(one, shown.request.analysis.gate, showsGate);
    m_plot->markCurve(one ? std::optional(one->key) : std::nullopt,
                      showsGate ? std::optional(m_form->gates().settings()) : std::nullopt);
    m_calculate->setEnabled(!measurements.empty());
    m_remove->setEnabled(!measurements.empty());
    m_save->setEnabled(isOneMeasurement);
    m_equalize->setEnabled(one && isOneMeasurement && one->output == 0 && !measurements.front()->isImpedance);
}

void OverlayPanel::calculate()
{
    auto* dialog =
        new RecipeDialog(m_document, mapped(selectedMeasurements(), std::mem_fn(&Measurement::id)), this);
    connect(dialog, &RecipeDialog::added, this,
            [this](MeasurementId id) { m_list->select({TraceKey::Kind::Measured, id}); });
    connect(dialog, &QDialog::finished, dialog, &QObject::deleteLater);
    dialog->open();
}

void OverlayPanel::save()
{
    const std::vector<SharedMeasurement> chosen = selectedMeasurements();
    if (const QString file = askWhereToSaveMeasurements(*this, chosen); !file.isEmpty()) {
        m_jobs.add([this, chosen, file](const auto& job) {
            job.deliver([this, text = saveMeasurements(chosen, file)] {
                m_notice->report(text, Notice::Kind::Success);
            });
        });
    }
}

void OverlayPanel::equalize()
{
    m_document.addOutputs({asOutput(selectedMeasurements().front(), m_document.system())});
    m_notice->report(tr("It is in the list now. Go on with Inspect or Equalize."), Notice::Kind::Success);
}

} // namespace polewright
