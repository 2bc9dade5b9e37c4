#include "ui/equalize/equalize_page.h"

#include "core/design/seat_figures.h"
#include "core/io/design_summary.h"
#include "core/io/export/plan.h"
#include "core/io/filter_file.h"
#include "core/signal/curve.h"
#include "ui/equalize/design_form.h"
#include "ui/equalize/filter_list.h"
#include "ui/equalize/method_grid.h"
#include "ui/equalize/method_table.h"
#include "ui/figures/design_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QProgressBar>
#include <QStackedWidget>

namespace polewright {
namespace {

QStringList sentencesOf(const std::vector<Message>& messages)
{
    QStringList sentences;
    for (const Message& message : messages)
        sentences << QString::fromStdString(message.text());
    return sentences;
}

QString summaryOf(const PreparedResponse& prepared, const Equalizer& equalizer)
{
    QStringList sentences{QObject::tr("%1 takes the mean error from %2 to %3 dB, between %4 and %5 Hz.")
                              .arg(QObject::tr(equalizer.method->title))
                              .arg(errorFiguresWithoutEqualizer(prepared).meanAbsoluteDb, 0, 'f', 2)
                              .arg(equalizer.error.meanAbsoluteDb, 0, 'f', 2)
                              .arg(prepared.band.lowHz, 0, 'f', 0)
                              .arg(prepared.band.highHz, 0, 'f', 0)};
    sentences << sentencesOf(remarksOn(equalizer));
    sentences << (equalizer.preampDb < 0
                      ? QObject::tr("It needs a preamp of %1 dB.").arg(equalizer.preampDb, 0, 'f', 2)
                      : QObject::tr("It needs no preamp."));
    if (prepared.isSimulated)
        sentences << QObject::tr("This measurement is simulated.");
    return sentences.join('\n');
}

/// What is only known once all loudspeakers are designed.
QString savedText(const QString& file, std::span<const DesignedChannel> channels)
{
    const QString names = channels.size() == 1 ? QString::fromStdString(channels.front().name)
                                               : QObject::tr("%1 loudspeakers").arg(channels.size());
    QStringList lines{QObject::tr("Saved %1, for %2. Set your player's preamp to %3 dB.")
                          .arg(QFileInfo(file).fileName(), names,
                               QString::number(channels.front().equalizer.preampDb, 'f', 2))};
    for (const DesignedChannel& channel : channels) {
        if (channel.trimDb != 0 || channel.delayMs != 0) {
            lines << QObject::tr("%1: trim %2 dB, delay %3 ms.")
                         .arg(QString::fromStdString(channel.name), QString::number(channel.trimDb, 'f', 2),
                              QString::number(channel.delayMs, 'f', 2));
        }
    }
    return lines.join('\n');
}

} // namespace

EqualizePage::EqualizePage(Document& document, const Comparison& comparison)
    : m_document(document),
      m_comparison(comparison),
      m_notice(new Notice),
      m_overlay(new ResponsePlot),
      m_filters(new FilterList),
      m_summary(makeExplanation({})),
      m_advice(new Notice),
      m_progress(new QProgressBar),
      m_saveNotice(new Notice),
      m_save(new QPushButton(tr("Save coefficients…")))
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
    auto* tables = new QHBoxLayout;
    auto* table = new MethodTable(document, comparison);
    tables->addWidget(table, 1);
    tables->addWidget(m_filters);
    layout.centre->addLayout(tables);

    auto* overlay = new QCheckBox(tr("Overlay the methods in one plot"));
    overlay->setObjectName(QStringLiteral("overlay"));
    layout.settings->addWidget(overlay);
    layout.settings->addWidget(new DesignForm(document));
    auto* remove = new QPushButton(tr("Remove this imported equalizer"));
    remove->setObjectName(QStringLiteral("remove-imported"));
    remove->hide();
    layout.actions->addWidget(remove);

    m_progress->setFormat(tr("Designing…"));
    m_summary->setObjectName(QStringLiteral("summary"));
    m_save->setObjectName(QStringLiteral("save"));
    QPushButton* next = makeMainButton(tr("Next: listen"));
    connect(next, &QPushButton::clicked, this, &EqualizePage::finished);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_summary, m_advice, m_progress, m_saveNotice, m_save, next})
        layout.actions->addWidget(widget);
    refresh();

    connect(overlay, &QCheckBox::toggled, this, [this, plots](bool isOn) {
        plots->setCurrentIndex(isOn ? 1 : 0);
        refresh();
    });
    connect(table, &MethodTable::rivalChosen, this, [this, remove, overlay](int index) {
        m_rival = index;
        remove->setVisible(index >= 0);
        overlay->setChecked(overlay->isChecked() || index >= 0);
        refresh();
    });
    connect(remove, &QPushButton::clicked, this, [this] { m_document.removeRival(m_rival); });
    connect(m_save, &QPushButton::clicked, this, &EqualizePage::chooseFile);
    connect(&comparison, &Comparison::changed, this, &EqualizePage::refresh);
    connect(&document, &Document::methodAdopted, this, &EqualizePage::refresh);
    connect(&comparison, &Comparison::begun, m_saveNotice, &Notice::dismiss);
    connect(&document, &Document::methodAdopted, m_saveNotice, &Notice::dismiss);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_saveNotice->report(message); });
}

void EqualizePage::refresh()
{
    const PreparedResponse* prepared = m_comparison.prepared();
    std::vector<MethodOutcome> outcomes = m_comparison.outcomes();
    std::ranges::copy(m_comparison.rivalOutcomes(), std::back_inserter(outcomes));
    if (m_rival >= 0 &&
        m_rival < std::ssize(m_document.rivals())) // It is seen against the adopted method alone.
        std::erase_if(outcomes, [this](const MethodOutcome& outcome) {
            return outcome.rivalName != m_document.rivals()[m_rival].name &&
                   m_document.settings().method != outcome.method->name;
        });
    m_notice->report(m_comparison.notice(),
                     prepared != nullptr ? Notice::Kind::Warning : Notice::Kind::Error);
    m_progress->setValue(static_cast<int>(100 * m_comparison.doneShare()));
    m_progress->setVisible(m_comparison.isBusy());
    if (!m_overlay->isHidden())
        m_overlay->setScene(prepared != nullptr ? overlayScene(*prepared, outcomes) : emptyLevelScene());

    const MethodOutcome* adopted = m_comparison.outcomeOf(methodNamed(m_document.settings().method));
    const Equalizer* equalizer = adopted != nullptr && adopted->equalizer ? &*adopted->equalizer : nullptr;
    const bool isReady = equalizer != nullptr && prepared != nullptr && !m_comparison.isOutdated();
    m_save->setEnabled(isReady);
    m_summary->setVisible(isReady);
    m_summary->setText(isReady ? summaryOf(*prepared, *equalizer) : QString());
    m_advice->report(isReady ? sentencesOf(adviceOn(*prepared, *equalizer)).join('\n') : QString(),
                     Notice::Kind::Warning);
    m_filters->setFilters(isReady ? equalizer->parametric : std::vector<ParametricFilter>());
}

void EqualizePage::chooseFile()
{
    const QStringList filters{tr("Polewright filter file (*.json)"),
                              tr("The parallel filter as a table (*.csv)")};
    QFileDialog dialog(this, tr("Save coefficients"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(QStringLiteral("json"));
    dialog.selectFile(tr("equalizer"));
    connect(&dialog, &QFileDialog::filterSelected, this, [&](const QString& filter) {
        dialog.setDefaultSuffix(QLatin1String(filter == filters.front() ? "json" : "csv"));
    });
    if (dialog.exec() == QDialog::Accepted)
        save(dialog.selectedFiles().front());
}

void EqualizePage::save(const QString& file)
{
    const std::string extension = QFileInfo(file).suffix().toLower().toStdString();
    m_saveNotice->report(tr("Saving…"), Notice::Kind::Success);
    m_jobs.add([this, file, extension, loudspeakers = m_document.loudspeakersByOutput(),
                settings = m_document.settings()](const auto& job) {
        const std::vector<DesignedChannel> channels = designChannels(
            mapped(loudspeakers, std::mem_fn(&Loudspeaker::channel)), settings, job.cancellation());
        if (extension == "csv")
            writeWholeFiles(
                planExport(mapped(channels, filterChannelOf), {.format = "csv"}).files(toPath(file)));
        else
            writeWholeFile(toPath(file), filterFileText(channels));
        job.deliver(
            [this, text = savedText(file, channels)] { m_saveNotice->report(text, Notice::Kind::Success); });
    });
}

} // namespace polewright
