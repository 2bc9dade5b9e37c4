#include "ui/system/system_page.h"

#include "core/design/system/validation.h"
#include "ui/figures/text.h"
#include "ui/system/crossover_form.h"
#include "ui/system/layout_form.h"
#include "ui/system/output_form.h"
#include "ui/system/signal_flow_view.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"

#include <QBoxLayout>

namespace polewright {

SystemPage::SystemPage(Document& document)
    : m_document(document),
      m_flow(new SignalFlowView),
      m_notice(new Notice),
      m_forms(new QWidget),
      m_output(new OutputForm(document)),
      m_next(makeMainButton({}))
{
    const PageLayout layout = layOutPage(*this, tr("System"),
                                         tr("Say what you own and how it is wired. Polewright then makes the "
                                            "crossovers, and sets each output's "
                                            "level, delay and polarity so that they add up."));
    auto* whole = new LayoutForm(document);
    auto* crossover = new CrossoverForm(document);
    auto* row = new QHBoxLayout(m_forms);
    row->setContentsMargins(0, 4, 0, 0);
    row->setSpacing(24);
    row->addWidget(m_output, 1);
    row->addWidget(crossover, 1);
    layout.centre->addWidget(m_flow, 1);
    layout.centre->addWidget(m_forms);
    layout.settings->addWidget(whole);
    layout.actions->addWidget(m_notice);
    layout.actions->addWidget(m_next);
    refresh();

    for (const SystemForm* form : std::initializer_list<SystemForm*>{whole, m_output, crossover})
        connect(
            form, &SystemForm::refused, this, [this](const QString& cause) { m_notice->report(cause); },
            Qt::QueuedConnection);
    connect(m_output, &OutputForm::refreshed, this, &SystemPage::refresh);
    connect(m_output, &OutputForm::filesWanted, this, &SystemPage::filesWanted);
    connect(whole, &LayoutForm::togetherWanted, this, &SystemPage::togetherWanted);
    connect(m_flow, &SignalFlowView::outputClicked, m_output, &OutputForm::choose);
    connect(m_next, &QPushButton::clicked, this, &SystemPage::finished);
}

bool SystemPage::isMeasured() const
{
    const System& system = m_document.system();
    return system.isDescribed() && m_document.current() != nullptr &&
           system.measurementCount() >= system.outputs.size() * system.seats.size();
}

void SystemPage::refresh()
{
    const System& system = m_document.system();
    m_flow->setSystem(system, m_output->chosen());
    m_forms->setVisible(system.isDescribed());
    m_next->setText(isMeasured() ? tr("Next: inspect") : tr("Next: measure"));
    try {
        requireValid(system);
        m_notice->report(linesOf(doubtsAbout(system)), Notice::Kind::Warning);
        m_next->setEnabled(true);
    } catch (const Error& error) {
        m_notice->report(QString::fromUtf8(error.what()));
        m_next->setEnabled(false);
    }
}

} // namespace polewright
