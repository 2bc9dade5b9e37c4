#include "ui/equalize/directivity_panel.h"

#include "core/base/once.h"
#include "core/io/reports/driver_summary.h"
#include "ui/figures/directivity_scenes.h"
#include "ui/figures/text.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QComboBox>

namespace polewright {
namespace {

/// The angles alone.
Spinorama coverageOf(const System& system)
{
    return spinoramaOf(
        {.angles = system.seats, .levelsDb = std::vector<std::vector<double>>(system.seats.size())});
}

} // namespace

DirectivityPanel::DirectivityPanel()
    : m_source(new QComboBox),
      m_view(new QComboBox),
      m_upper(new ResponsePlot(tr("Off axis"))),
      m_lower(new ResponsePlot(tr("Directivity"))),
      m_remark(makeExplanation({}))
{
    auto* row = new QHBoxLayout;
    for (const auto& [box, name, title] : {std::tuple(m_source, "directivity-source", tr("Loudspeaker")),
                                           std::tuple(m_view, "directivity-view", tr("View"))}) {
        box->setObjectName(QLatin1String(name));
        box->setAccessibleName(title);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        row->addWidget(new QLabel(title));
        row->addWidget(box);
        row->addSpacing(12);
        connect(box, &QComboBox::activated, this, &DirectivityPanel::redraw);
    }
    row->addStretch();
    QVBoxLayout* column = makeColumn(*this);
    column->addLayout(row);
    column->addWidget(m_upper, 1);
    column->addWidget(m_lower, 1);
    column->addWidget(m_remark);
}

bool DirectivityPanel::suits(const ShownSystem& shown) const
{
    const std::vector<Seat>& seats = shown.task.system.seats;
    return seats.size() > 1 && std::ranges::count(seats, seatAtAngle(0)) > 0;
}

void DirectivityPanel::display(const SumChoice& choice)
{
    m_choice = choice;
    const System& system = choice.shown->task.system;
    QStringList sources{tr("As designed")};
    for (const Output& output : system.outputs)
        sources << tr("%1, as measured").arg(titleOf(output));
    setItems(*m_source, sources);
    const Spinorama coverage = coverageOf(system);
    QStringList views{tr("Horizontal"), tr("Vertical"), QStringLiteral("CTA-2034")};
    if (!coverage.hasBothPlanes)
        views = {views[std::ranges::any_of(system.seats, &Seat::isVertical) ? 1 : 0]};
    setItems(*m_view, views);
    m_remark->setText(linesOf(remarksOn(coverage)));
    redraw();
}

void DirectivityPanel::redraw()
{
    const bool isVertical = m_view->currentText() == tr("Vertical");
    const bool isSpinorama = m_view->currentIndex() == 2;
    const auto directivity = [once = std::make_shared<Once<Directivity>>(), choice = m_choice,
                              source = m_source->currentIndex()](const Cancellation& cancellation) {
        const ShownSystem& shown = *choice.shown;
        const System& whole = shown.task.system;
        const DesignSettings& project = shown.task.settings;
        return once->get(
            [&] {
                return source == 0
                           ? predictedDirectivity(whole, project, shown.filter, *shown.sounds, choice.input)
                           : directivityOf(whole, project, whole.outputs.at(source - 1));
            },
            cancellation);
    };
    m_upper->computeScene([=](const Cancellation& cancellation) {
        const auto own = directivity(cancellation);
        return isSpinorama ? spinoramaScene(*own) : angleFamilyScene(*own, isVertical);
    });
    m_lower->computeScene([=](const Cancellation& cancellation) {
        const auto own = directivity(cancellation);
        return isSpinorama ? directivityIndexScene(*own) : directivityMapScene(*own, isVertical);
    });
}

} // namespace polewright
