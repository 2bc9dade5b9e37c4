#include "ui/inspect/inspect_page.h"

#include "ui/figures/text.h"
#include "ui/inspect/alignment_panel.h"
#include "ui/inspect/view_form.h"
#include "ui/inspect/view_panel.h"
#include "ui/model/paths.h"
#include "ui/widgets/measurement_saving.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"

#include <QTabBar>

namespace polewright {

InspectPage::InspectPage(Document& document, FinishedDesigns& designs)
    : m_document(document), m_form(new ViewForm(document)), m_saveNotice(new Notice)
{
    const PageLayout layout = layOutPage(*this, tr("Inspect"), {});
    QTabBar* tabs = makeTabs("inspect-tabs", tr("Kinds of view"), {}, 12);
    tabs->setExpanding(false);
    for (const InspectView& view : inspectViews()) {
        if (tabs->tabData(tabs->count() - 1).toString() != QLatin1String(view.group))
            tabs->setTabData(tabs->addTab(tr(view.group)), QLatin1String(view.group));
    }
    tabs->addTab(tr("Subwoofer"));
    auto* views = new ViewPanel(document, designs, *m_form);
    auto* alignment = new AlignmentPanel(document);
    layout.centre->addWidget(tabs);
    layout.centre->addWidget(views, 1);
    layout.centre->addWidget(alignment, 1);
    layout.settings->addWidget(m_form);
    layout.settings->addWidget(alignment->form());
    alignment->hide();
    alignment->form()->hide();

    QPushButton* next = makeMainButton(tr("Next: choose a target"));
    next->setObjectName(QStringLiteral("to-target"));
    auto* save = new QPushButton(tr("Save for another program…"));
    save->setToolTip(tr(
        "Writes the chosen position, or the average of all, unsmoothed: as text that REW reads, or as WAV"));
    layout.actions->addWidget(m_saveNotice);
    layout.actions->addWidget(save);
    layout.actions->addWidget(next);

    m_jobs.announce(*this, tr("Saving…"));
    connect(tabs, &QTabBar::currentChanged, this, [=, this](int index) {
        const bool isAligning = index == tabs->count() - 1;
        if (!isAligning)
            m_form->setGroup(tabs->tabData(index).toString().toStdString());
        for (QWidget* part : std::initializer_list<QWidget*>{views, m_form, save})
            part->setHidden(isAligning);
        alignment->setVisible(isAligning);
        alignment->form()->setVisible(isAligning);
    });
    connect(save, &QPushButton::clicked, this, &InspectPage::chooseFile);
    connect(next, &QPushButton::clicked, this, &InspectPage::finished);
    connect(m_form, &ViewForm::changed, m_saveNotice, &Notice::dismiss);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_saveNotice->report(message); });
}

void InspectPage::chooseFile()
{
    const QString file = askWhereToSaveMeasurements(*this, m_form->request().positions);
    if (!file.isEmpty() && m_document.current() != nullptr)
        save(file);
}

void InspectPage::save(const QString& file)
{
    m_jobs.add([this, file, shown = m_form->request().positions](const auto& job) {
        job.deliver([this, text = saveMeasurements(shown, file)] {
            m_saveNotice->report(text, Notice::Kind::Success);
        });
    });
}

} // namespace polewright
