#include "ui/lab/lab_page.h"

#include "core/io/files.h"
#include "core/io/lab/lab_report.h"
#include "core/signal/curve.h"
#include "ui/figures/text.h"
#include "ui/lab/input_panel.h"
#include "ui/lab/lab_form.h"
#include "ui/lab/result_panel.h"
#include "ui/lab/slider_bank.h"
#include "ui/model/paths.h"
#include "ui/model/project_paths.h"
#include "ui/preview/source_form.h"
#include "ui/preview/transport_bar.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/save_dialog.h"

#include <QFileInfo>
#include <QHideEvent>
#include <QScopedValueRollback>
#include <QShortcut>
#include <QTabBar>

#include <utility>

namespace polewright {

LabPage::LabPage(Document& document, FinishedDesigns& designs, MeasureSetup& setup, AudioHost& host)
    : m_document(document),
      m_setup(setup),
      m_drafts(mapped(labTools(), [](const LabTool& tool) { return std::make_unique<LabDraft>(tool); })),
      m_player(document, designs, host),
      m_recorder(host),
      m_layout(layOutPage(*this, tr("Lab"), {})),
      m_tabs(makeTabs("lab-tabs", tr("The lab's tools"), {}, 12)),
      m_notice(new Notice),
      m_panel(new ResultPanel),
      m_adopt(makeMainButton(tr("Add as a loudspeaker"))),
      m_play(new QPushButton),
      m_export(new QPushButton(tr("Export…"))),
      m_save(makeMainButton(tr("Save the filter file…")))
{
    m_player.playAlone(nullptr);
    for (const auto& own : m_drafts) {
        m_tabs->addTab(tr(own->tool.title));
        connect(own.get(), &LabDraft::settingsChanged, this, [this, changed = own.get()] {
            if (changed == &draft())
                run();
        });
    }
    m_tabs->setExpanding(false);
    m_layout.centre->setSpacing(4);
    m_layout.centre->addWidget(m_tabs);
    m_layout.centre->addWidget(m_notice);
    m_layout.centre->addWidget(m_panel, 1);
    addActions();

    m_running.announce(*this, tr("Working in the lab"), BackgroundJobs::OnCancel::Pause);
    m_files.announce(*this, tr("Reading and writing"));
    connect(&m_running, &BackgroundJobs::failed, this, [this](const QString& message) {
        m_player.stop();
        m_panel->showResult(nullptr);
        m_notice->report(message);
    });
    connect(&m_files, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice->report(message); });
    connect(&m_recorder, &AudioRunner::reported, m_notice, &Notice::report);
    connect(&m_recorder, &AudioRunner::progressed, this, [this](const Progress& progress) {
        m_notice->report(textOf(progress.activity) +
                             QStringLiteral(": %1%").arg(qRound(100 * progress.share)),
                         Notice::Kind::Success);
    });
    connect(&m_player.runner(), &AudioRunner::reported, this,
            [this](const QString& text, Notice::Kind kind) { m_notice->append(text, kind); });
    connect(&m_player, &PreviewPlayer::changed, this, &LabPage::showState);
    connect(m_tabs, &QTabBar::currentChanged, this, &LabPage::layOutTool);
    connect(&document, &Document::labChanged, this, &LabPage::followDocument);
    connect(&document, &Document::loaded, this, &LabPage::followDocument);
    connect(new QShortcut(Qt::Key_Escape, this), &QShortcut::activated, this, [this] {
        m_player.stop();
        m_recorder.stop();
    });
}

LabPage::~LabPage()
{
    m_player.disconnect();
    m_recorder.disconnect();
    qDeleteAll(std::array<QWidget*, 4>{m_toolSettings, m_sliders, m_source,
                                       m_transport}); // They refer to our members.
}

void LabPage::addActions()
{
    auto* row = new QHBoxLayout;
    row->addWidget(m_play);
    row->addWidget(m_export);
    m_layout.actions->addWidget(m_adopt);
    m_layout.actions->addLayout(row);
    m_layout.actions->addWidget(m_save);
    m_adopt->setToolTip(tr("The whole response that was found, to equalize like any measurement"));
    m_play->setText(tr("Listen"));
    connect(m_play, &QPushButton::clicked, this, &LabPage::play);
    connect(m_export, &QPushButton::clicked, this, [this] { emit exportChosen(tr(draft().tool.title)); });
    connect(m_save, &QPushButton::clicked, this, &LabPage::chooseFile);
    connect(m_adopt, &QPushButton::clicked, this, [this] {
        if (const std::optional<Measurement>& found = m_result->measurement)
            m_document.addOutputs(
                {{tr("Measured with music").toStdString(), {std::make_shared<const Measurement>(*found)}}});
        m_notice->report(tr("It is in the list now. Go on with Inspect or Equalize."), Notice::Kind::Success);
    });
}

LabDraft& LabPage::draft() const
{
    return *m_drafts.at(m_tabs->currentIndex());
}

void LabPage::showTool(std::string_view name)
{
    m_tabs->setCurrentIndex(static_cast<int>(&labToolNamed(name) - labTools().data()));
}

void LabPage::evenOutSubwoofers()
{
    showTool(labTool(LabToolKind::Mimo).name);
    LabSettings settings = draft().settings();
    settings.mimo.job = MimoJob::Subwoofers;
    draft().setSettings(settings);
    draft().setInput(projectPathsOf(m_document));
}

void LabPage::showEvent(QShowEvent* /*event*/)
{
    if (m_toolSettings == nullptr)
        layOutTool();
    else if (!m_isCurrent && !m_running.isBusy() && !m_running.isPaused())
        run();
}

void LabPage::hideEvent(QHideEvent* event)
{
    if (event->spontaneous())
        return;
    m_player.stop(); // No sound may play while Stop is out of sight.
    m_recorder.stop();
}

void LabPage::layOutTool()
{
    m_player.stop();
    m_recorder.stop();
    m_running.cancel();
    m_panel->showResult(nullptr);
    delete std::exchange(m_sliders, draft().is(LabToolKind::Graphic) ? new SliderBank(draft()) : nullptr);
    if (m_sliders != nullptr) {
        m_layout.centre->insertWidget(3, m_sliders);
        connect(m_sliders, &SliderBank::grabbed, this, [this] { --m_gesture; });
    }
    delete std::exchange(m_toolSettings, new QWidget);
    QVBoxLayout* column = makeColumn(*m_toolSettings);
    column->addWidget(makeExplanation(tr(draft().tool.summary)));
    auto* input = new InputPanel(draft(), m_document, m_setup, m_recorder, m_files);
    connect(input, &InputPanel::devicesWanted, this, &LabPage::devicesWanted);
    connect(input, &InputPanel::watched, m_panel, &ResultPanel::showLive);
    column->addWidget(input);
    column->addWidget(makeLabForm(draft()));
    m_layout.settings->insertWidget(0, m_toolSettings);
    run();
}

void LabPage::followDocument()
{
    for (std::size_t i = 0; i < m_drafts.size() && !m_isCommitting; ++i) {
        const auto kept = m_document.lab().find(m_drafts[i]->tool.name);
        m_drafts[i]->setWork(kept != m_document.lab().end() ? kept->second : LabWork());
    }
}

void LabPage::run()
{
    m_isCurrent = false;
    m_notice->dismiss();
    showState();
    if (!isVisible() || !draft().isComplete()) {
        m_running.cancel();
        m_panel->showResult(nullptr);
        return;
    }
    const BackgroundJobs::Job job = [this, tool = &draft().tool, work = draft().work()](const auto& context) {
        const JobControl control{context.cancellation(), [&](double share) { context.reportShare(share); }};
        context.deliver(
            [this, work,
             result = std::make_shared<const LabResult>(
                 tool->run(work.input, tool->settingsFrom(work.options), control))] { take(work, result); });
    };
    if (m_sliders != nullptr) // Each design is let finish, so that a moving slider is heard.
        m_running.coalesce(job);
    else
        m_running.replace(job);
}

void LabPage::take(const LabWork& work, std::shared_ptr<const LabResult> result)
{
    m_result = std::move(result);
    m_isCurrent = work == draft().work();
    const Equalization channels(m_result, &m_result->channels);
    m_panel->showResult(m_result.get());
    m_notice->report(linesOf(m_result->warnings), Notice::Kind::Warning);
    // What a project kept stays as it is, even if this machine would round another way, unless it
    // plays on other outputs.
    const auto kept = m_document.lab().find(draft().tool.name);
    const bool isKept = kept != m_document.lab().end() &&
                        LabWork{kept->second.options, kept->second.input} == work &&
                        std::ranges::equal(*kept->second.channels, *channels, {}, &FilterChannel::output,
                                           &FilterChannel::output);
    if (m_isCurrent && !isKept && work != LabWork()) {
        const QScopedValueRollback committing(m_isCommitting, true);
        m_document.keepLabWork(draft().tool.name, {work.options, work.input, channels},
                               m_sliders != nullptr ? m_gesture : 0);
    }
    m_player.playAlone(channels);
}

void LabPage::play()
{
    if (m_player.isPlaying()) {
        m_player.stop();
    } else if (m_source != nullptr) {
        m_player.play();
    } else { // The first click only brings the controls, so that nothing plays on a device that was never
             // shown.
        m_source = new SourceForm(m_player, m_setup);
        m_transport = new TransportBar(m_player);
        m_layout.actions->insertWidget(0, m_source);
        m_layout.centre->addWidget(m_transport);
        connect(m_source, &SourceForm::changed, this, &LabPage::showState);
        m_source->scan();
    }
}

void LabPage::chooseFile()
{
    if (!OptionForm::commitAll(*this) || !m_isCurrent)
        return;
    const QString file =
        askWhereToSave(*this, tr("Save the filter file…").remove(QStringLiteral("…")),
                       {{tr("Polewright filter file (*.json)"), "json"}}, QLatin1String(draft().tool.name));
    if (file.isEmpty())
        return;
    m_files.add([this, file, tool = &draft().tool, settings = draft().settings(),
                 result = m_result](const auto& job) {
        writeWholeFile(toPath(file), labFileText(*tool, settings, *result));
        job.deliver([this, file] {
            m_notice->report(tr("Wrote %1.").arg(QFileInfo(file).fileName()), Notice::Kind::Success);
        });
    });
}

void LabPage::showState()
{
    const QString start = m_source != nullptr ? tr("Play") : tr("Listen");
    m_play->setText(m_player.isPlaying() ? tr("Stop") : start);
    m_play->setEnabled(m_player.isPlaying() || (m_isCurrent && (m_source == nullptr || m_source->isReady())));
    m_export->setEnabled(m_isCurrent && m_document.lab().contains(draft().tool.name));
    m_save->setEnabled(m_isCurrent);
    m_adopt->setHidden(!draft().is(LabToolKind::Identify));
    emphasize(*m_save, m_adopt->isHidden());
    m_adopt->setEnabled(m_isCurrent);
}

} // namespace polewright
