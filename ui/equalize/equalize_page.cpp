#include "ui/equalize/equalize_page.h"

#include "core/design/options.h"
#include "core/io/exports.h"
#include "core/io/files.h"
#include "core/signal/curve.h"
#include "ui/equalize/method_grid.h"
#include "ui/equalize/method_table.h"
#include "ui/figures/design_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QProgressBar>
#include <QStackedWidget>

namespace polewright {

EqualizePage::EqualizePage(Document& document, const Comparison& comparison)
    : m_document(document),
      m_comparison(comparison),
      m_notice(new Notice),
      m_overlay(new ResponsePlot),
      m_summary(makeExplanation({})),
      m_progress(new QProgressBar),
      m_saveNotice(new Notice),
      m_save(makeMainButton(tr("Save coefficients…")))
{
    const PageLayout layout = layOutPage(
        *this, tr("Equalize"),
        tr("Each method spends the same number of filters in its own way. Click the one you want."));
    auto* plots = new QStackedWidget;
    plots->addWidget(new MethodGrid(document, comparison));
    plots->addWidget(m_overlay);
    m_overlay->setObjectName(QStringLiteral("overlay-plot"));
    layout.centre->addWidget(m_notice);
    layout.centre->addWidget(plots, 1);
    layout.centre->addWidget(new MethodTable(document, comparison));

    auto* overlay = new QCheckBox(tr("Overlay the methods in one plot"));
    overlay->setObjectName(QStringLiteral("overlay"));
    layout.settings->addWidget(overlay);
    addSettings(*layout.settings);

    m_progress->setRange(0, static_cast<int>(methods().size()));
    m_progress->setFormat(tr("Designing…"));
    m_summary->setObjectName(QStringLiteral("summary"));
    m_save->setObjectName(QStringLiteral("save"));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_progress, m_summary, m_saveNotice, m_save})
        layout.actions->addWidget(widget);
    refresh();

    connect(overlay, &QCheckBox::toggled, this, [this, plots](bool isOn) {
        plots->setCurrentIndex(isOn ? 1 : 0);
        refresh();
    });
    connect(m_save, &QPushButton::clicked, this, &EqualizePage::chooseFile);
    connect(&comparison, &Comparison::changed, this, &EqualizePage::refresh);
    connect(&document, &Document::methodAdopted, this, &EqualizePage::refresh);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_saveNotice->report(message); });
}

void EqualizePage::addSettings(QVBoxLayout& column)
{
    auto* preset = new QComboBox;
    for (const Preset& row : presets()) {
        preset->addItem(QLatin1String(row.name));
        preset->setItemData(preset->count() - 1, tr(row.summary), Qt::ToolTipRole);
    }
    connect(preset, &QComboBox::activated, this,
            [this](int index) { m_document.setSettings(presetSettings(presets()[index].name)); });
    QFormLayout* form = makeForm();
    addField(*form, tr("Preset"), preset, "preset",
             tr("Sets the target and every setting here to a starting point"));

    const OptionForm::Suggestion off{tr("Off"), "off"};
    auto* common = new OptionForm(m_document, designOption);
    common->add("sections", {{"5", "5"}, {"10", "10"}, {"20", "20"}, {"32", "32"}, {"64", "64"}});
    common->add("smoothing",
                {{tr("1/6, then 1/3"), "6:500:3"}, {"1/3", "3"}, {"1/6", "6"}, {"1/12", "12"}, off});
    common->add("max-boost", {{"0", "0"}, {"3", "3"}, {"6", "6"}, {"10", "10"}, off});

    auto* advanced = new OptionForm(m_document, designOption);
    advanced->add("rate", {{"44100", "44100"}, {"48000", "48000"}, {"96000", "96000"}});
    for (const char* name : {"dip-limit", "window", "window-cycles"})
        advanced->add(name);
    for (const DesignOption& option : designOptions()) {
        if (option.group == OptionGroup::Fit || option.group == OptionGroup::Method)
            advanced->add(option.name);
    }

    column.addLayout(form);
    column.addWidget(common);
    column.addWidget(makeAdvanced(advanced));
}

void EqualizePage::refresh()
{
    const PreparedResponse* prepared = m_comparison.prepared();
    const std::vector<MethodOutcome>& outcomes = m_comparison.outcomes();
    m_notice->report(m_comparison.notice(),
                     prepared != nullptr ? Notice::Kind::Warning : Notice::Kind::Error);
    m_saveNotice->dismiss();
    m_progress->setValue(static_cast<int>(outcomes.size() % methods().size()));
    m_progress->setVisible(m_comparison.isBusy());
    if (!m_overlay->isHidden())
        m_overlay->setScene(prepared != nullptr ? overlayScene(*prepared, outcomes) : emptyLevelScene());

    const Method& method = methodNamed(m_document.settings().method);
    const auto adopted = std::ranges::find(outcomes, &method, &MethodOutcome::method);
    const std::optional<Equalizer> equalizer = adopted != outcomes.end() ? adopted->equalizer : std::nullopt;
    m_save->setEnabled(equalizer && !m_comparison.isBusy());
    m_summary->setVisible(m_save->isEnabled());
    if (!equalizer || prepared == nullptr)
        return;
    const QString summary = tr("%1 takes the mean error from %2 to %3 dB, between %4 and %5 Hz. Set your "
                               "player's preamp to %6 dB.")
                                .arg(tr(method.title))
                                .arg(errorFiguresWithoutEqualizer(*prepared).meanAbsoluteDb, 0, 'f', 2)
                                .arg(equalizer->error.meanAbsoluteDb, 0, 'f', 2)
                                .arg(prepared->band.lowHz, 0, 'f', 0)
                                .arg(prepared->band.highHz, 0, 'f', 0)
                                .arg(equalizer->preampDb, 0, 'f', 2);
    m_summary->setText(prepared->isSimulated ? tr("%1 This measurement is simulated.").arg(summary)
                                             : summary);
}

void EqualizePage::chooseFile()
{
    QStringList filters{tr("Polewright filter file (*.json)")};
    for (const ExportFormat& format : exportFormats())
        filters << QStringLiteral("%1 (*.%2)").arg(tr(format.summary), QLatin1String(format.extension));
    QFileDialog dialog(this, tr("Save coefficients"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(QStringLiteral("json"));
    dialog.selectFile(tr("equalizer"));
    connect(&dialog, &QFileDialog::filterSelected, this, [&](const QString& filter) {
        const auto index = filters.indexOf(filter);
        dialog.setDefaultSuffix(QLatin1String(index > 0 ? exportFormats()[index - 1].extension : "json"));
    });
    if (dialog.exec() == QDialog::Accepted)
        save(dialog.selectedFiles().front());
}

void EqualizePage::save(const QString& file)
{
    const std::string extension = QFileInfo(file).suffix().toLower().toStdString();
    m_saveNotice->report(tr("Saving…"), Notice::Kind::Success);
    m_jobs.add([this, file, extension, loudspeakers = m_document.loudspeakers(),
                settings = m_document.settings()](const auto& job) {
        const auto measured = mapped(loudspeakers, [](const Loudspeaker& loudspeaker) {
            return MeasuredChannel{loudspeaker.name.toStdString(), loudspeaker.measurements()};
        });
        const std::vector<DesignedChannel> channels = designChannels(measured, settings, job.cancellation());
        const auto format = std::ranges::find(exportFormats(), extension, &ExportFormat::extension);
        if (format != exportFormats().end())
            exportFilters(mapped(channels, filterChannelOf), *format, toPath(file));
        else
            writeWholeFile(toPath(file), filterFileText(channels));

        const QString names = loudspeakers.size() == 1 ? loudspeakers.front().name
                                                       : tr("%1 loudspeakers").arg(loudspeakers.size());
        job.deliver([this, file, names] {
            m_saveNotice->report(tr("Saved %1, for %2.").arg(QFileInfo(file).fileName(), names),
                                 Notice::Kind::Success);
        });
    });
}

} // namespace polewright
