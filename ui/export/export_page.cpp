#include "ui/export/export_page.h"

#include "core/base/text.h"
#include "core/io/export/review.h"
#include "core/signal/curve.h"
#include "ui/export/install_panel.h"
#include "ui/export/player_form.h"
#include "ui/export/values_panel.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/result_scenes.h"
#include "ui/figures/text.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"
#include "ui/widgets/save_dialog.h"

#include <QComboBox>
#include <QHideEvent>
#include <QMessageBox>

namespace polewright {
namespace {

QString exportSummary(const ExportPlan& plan)
{
    std::vector<Message> lines;
    const auto& [target, channels] = plan.main();
    // A large system's lines would crowd out the plots, so its two telling ones stand for all.
    const auto worst =
        std::ranges::max_element(channels, {}, [](const auto& each) { return each.response.worst.db; });
    const auto loudest =
        std::ranges::min_element(channels, {}, [](const auto& each) { return each.response.headroomDb; });
    const bool listsAll = channels.size() <= 4;
    for (const RealizedChannel& channel : channels) {
        if (listsAll || &channel == &*worst || &channel == &*loudest)
            lines.push_back(summaryOf(channel, target));
    }
    lines.insert(lines.end(), plan.remarks.begin(), plan.remarks.end());
    if (listsAll)
        return linesOf(lines);
    return QObject::tr("All %1 channels are exported. Furthest from the design, or with the least headroom:")
               .arg(channels.size()) +
           '\n' + linesOf(lines);
}

QString usualFileName(const ExportPlan& plan)
{
    return QObject::tr("equalizer") + '.' + plan.format->extension;
}

QString namesOfFiles(std::span<const FileContents> files)
{
    return QString::fromStdString(
        join(mapped(files, [](const FileContents& file) { return toUtf8(file.path.filename()); }), ", "));
}

} // namespace

ExportPage::ExportPage(const Document& document, FinishedDesigns& designs)
    : m_document(document),
      m_designs(designs),
      m_source(new QComboBox),
      m_form(new PlayerForm),
      m_notice(new Notice),
      m_plot(new ResponsePlot(tr("The equalizer as exported"))),
      m_difference(new ResponsePlot(tr("The export's difference from the design"))),
      m_values(new ValuesPanel),
      m_summary(makeExplanation({})),
      m_loading(makeExplanation({})),
      m_saveNotice(new Notice),
      m_install(new InstallPanel),
      m_save(makeMainButton({}))
{
    const PageLayout layout = layOutPage(
        *this, tr("Export"),
        tr("The plots show the equalizer as your player's arithmetic will run it, preamp included."));
    layout.centre->addWidget(m_notice);
    layout.centre->addWidget(m_plot, 5);
    layout.centre->addWidget(m_difference, 3);
    layout.centre->addWidget(m_values, 5);
    layout.centre->addWidget(m_summary);
    QFormLayout* sources = makeForm();
    sources->setRowWrapPolicy(QFormLayout::WrapAllRows);
    addField(*sources, tr("Equalizer"), m_source, "export-source",
             tr("Your design, or one that you pinned or imported"));
    layout.settings->addLayout(sources);
    layout.settings->addWidget(m_form);
    const auto showSources = [this, sources] {
        QStringList names{tr("The adopted method")};
        for (const StoredEqualizer& stored : m_document.finishedEqualizers())
            names << QString::fromStdString(stored.name);
        setItems(*m_source, names);
        m_source->setCurrentIndex(m_document.current() == nullptr ? m_source->count() - 1 : 0);
        sources->setRowVisible(m_source, names.size() > 1);
    };
    showSources();
    connect(&document, &Document::storedEqualizersChanged, this, showSources);
    connect(&document, &Document::storedEqualizersChanged, this, &ExportPage::replan);
    connect(&document, &Document::labChanged, this, showSources);
    connect(&document, &Document::labChanged, this, &ExportPage::replan);
    connect(m_source, &QComboBox::activated, this, &ExportPage::replan);
    layout.settings->addSpacing(10);
    layout.settings->addWidget(makeHeading(tr("To load it"), 1));
    layout.settings->addWidget(m_loading);
    layout.actions->addWidget(m_saveNotice);
    layout.actions->addWidget(m_install);
    layout.actions->addWidget(m_save);
    m_summary->setObjectName(QStringLiteral("export-summary"));
    m_loading->setObjectName(QStringLiteral("loading"));
    m_loading->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_save->setObjectName(QStringLiteral("export"));

    m_planning.announce(*this, tr("Working out the export"), BackgroundJobs::OnCancel::Pause);
    connect(m_save, &QPushButton::clicked, this, &ExportPage::chooseFile);
    connect(m_install, &InstallPanel::reported, m_saveNotice, &Notice::report);
    connect(m_form, &PlayerForm::settingsChanged, this, &ExportPage::replan);
    connect(&document, &Document::settingsChanged, this, [this, followed = std::string()]() mutable {
        if (const std::string& device = m_document.settings().deviceName;
            std::exchange(followed, device) != device)
            m_form->chooseDevice(device);
    });
    connect(&designs, &FinishedDesigns::changed, this, &ExportPage::replan);
    connect(&document, &Document::methodAdopted, this, &ExportPage::replan);
    connect(&m_planning, &BackgroundJobs::failed, this,
            [this](const QString& message) { showPlan(nullptr, message); });
    connect(&m_writing, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_saveNotice->report(message); });
}

void ExportPage::chooseSource(const QString& name)
{
    m_source->setCurrentText(name);
    replan();
}

void ExportPage::showEvent(QShowEvent* /*event*/)
{
    m_designs.setNeed(this, FinishedDesigns::Need::AdoptedMethod);
    replan();
}

void ExportPage::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous())
        m_designs.setNeed(this, FinishedDesigns::Need::Nothing);
}

void ExportPage::replan()
{
    const int stored = m_source->currentIndex() - 1;
    const std::vector<StoredEqualizer> finished = m_document.finishedEqualizers();
    const FinishedDesigns::Design design = stored >= 0 && stored < std::ssize(finished)
                                               ? FinishedDesigns::Design{finished[stored].channels, {}, true}
                                               : m_designs.of(m_document.adoptedMethod());
    if (design.isCurrent && design.channels && !design.channels->empty())
        m_form->adaptTo(*design.channels);
    const std::pair wanted(design.isCurrent ? design.channels : nullptr, m_form->settings());
    if (!isVisible() || (wanted.first && m_planned == wanted))
        return;
    m_planned = wanted;
    m_planning.cancel();
    showPlan(nullptr, design.isCurrent ? design.failure : QString());
    if (wanted.first) {
        m_planning.add([this, wanted](const auto& job) {
            const auto plan = std::make_shared<const ExportPlan>(
                planExport(*wanted.first, wanted.second, job.cancellation()));
            job.deliver([this, plan] { showPlan(plan, {}); });
        });
    }
}

void ExportPage::showPlan(std::shared_ptr<const ExportPlan> plan, const QString& failure)
{
    m_plan = std::move(plan);
    m_saveNotice->dismiss();
    m_save->setEnabled(m_plan != nullptr);
    m_install->offer(m_plan && m_planned ? m_planned->first : nullptr, m_form->settings());
    const QString action = m_source->currentIndex() > 0
                               ? tr("Export…")
                               : tr("Export %1…").arg(tr(m_document.adoptedMethod().title));
    m_save->setText(m_plan || !failure.isEmpty() ? action : tr("Working it out…"));
    m_notice->report(m_plan ? linesOf(m_plan->warnings) : failure,
                     m_plan ? Notice::Kind::Warning : Notice::Kind::Error);
    m_plot->setScene(m_plan ? exportScene(m_plan->main()) : emptyLevelScene());
    m_difference->setScene(exportDifferenceScene(m_plan ? m_plan->main() : Realization()));
    m_values->showExport(m_plan ? &m_plan->main() : nullptr);
    m_difference->setVisible(m_values->isHidden()); // The summary and the other plot tell the difference too.
    m_summary->setText(m_plan ? exportSummary(*m_plan) : QString());
    m_loading->clear();
    if (m_plan)
        showLoading(toPath(usualFileName(*m_plan)));
}

void ExportPage::showLoading(const std::filesystem::path& path)
{
    QStringList lines;
    for (const Message& line : m_plan->loading(path))
        lines << QStringLiteral("%1. %2").arg(lines.size() + 1).arg(textOf(line));
    m_loading->setText(lines.join(QStringLiteral("\n\n")));
}

void ExportPage::chooseFile()
{
    if (!OptionForm::commitAll(*this) || !m_plan)
        return;
    const char* suffix = m_plan->format->extension;
    const std::vector<SavedKind> kinds{{QStringLiteral("*.%1").arg(suffix), suffix},
                                       {tr("All files (*)"), suffix}};
    const QString file = askWhereToSave(*this, tr("Export"), kinds, usualFileName(*m_plan));
    if (!file.isEmpty())
        save(file);
}

void ExportPage::save(const QString& file)
{
    if (!m_plan)
        return;
    showLoading(toPath(file));
    m_writing.add([this, plan = m_plan, path = toPath(file)](const auto& job) {
        const std::vector<FileContents> files = plan->files(path);
        std::vector<FileContents> unasked;
        for (const FileContents& each : files) {
            if (each.path != path && std::filesystem::exists(each.path))
                unasked.push_back({each.path});
        }
        job.deliver([this, files, names = namesOfFiles(unasked)] {
            if (names.isEmpty() ||
                QMessageBox::question(this, tr("Export"), asLiteral(tr("Replace %1?").arg(names))) ==
                    QMessageBox::Yes)
                write(files);
        });
    });
}

void ExportPage::write(const std::vector<FileContents>& files)
{
    m_writing.add([this, files](const auto& job) {
        writeWholeFiles(files);
        job.deliver([this, names = namesOfFiles(files)] {
            m_saveNotice->report(
                tr("Wrote %1. Load it as told above, and save the project to keep your measurements.")
                    .arg(names),
                Notice::Kind::Success);
        });
    });
}

} // namespace polewright
