#include "ui/inspect/inspect_page.h"

#include "core/base/message.h"
#include "core/io/measurement_export.h"
#include "ui/figures/quality_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/model/paths.h"
#include "ui/model/take_text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace polewright {
namespace {

enum InspectView : std::uint8_t { LevelView, ImpulseView, NoiseView, DistortionView };

PlotScene inspectScene(int view, std::span<const Measurement> positions, const AnalysisSettings& settings)
{
    if (view == NoiseView || view == DistortionView)
        return view == NoiseView ? noiseScene(positions.front()) : distortionScene(positions.front());
    PlotScene scene = view == ImpulseView ? impulseScene(positions) : magnitudeScene(positions, settings);
    if (scene.curves.empty())
        throw Error("%1 is a table of levels, which has no impulse response. Show its level.",
                    positions.front().name);
    return scene;
}

} // namespace

InspectPage::InspectPage(const Document& document)
    : m_document(document),
      m_plot(new ResponsePlot),
      m_view(new QComboBox),
      m_position(new QComboBox),
      m_smoothing(new QComboBox),
      m_details(makeExplanation({})),
      m_saveNotice(new Notice)
{
    const PageLayout layout =
        layOutPage(*this, tr("Inspect"),
                   tr("Peaks are notes that boom or glare, and dips are notes that go missing. Scroll to "
                      "zoom, drag to move, and double-click to see everything again."));
    layout.centre->addWidget(m_plot);

    m_view->addItems({tr("Level"), tr("Impulse"), tr("Noise floor"), tr("Distortion")});
    for (const int fraction : {1, 3, 6, 12, 24, 48})
        m_smoothing->addItem(tr("1/%1 octave").arg(fraction), fraction);
    m_smoothing->addItem(tr("None"), 0);
    m_smoothing->setCurrentIndex(m_smoothing->findData(12));
    QFormLayout* form = makeForm();
    addField(*form, tr("Show"), m_view, "view",
             tr("Level, noise or distortion against frequency, or pressure against time"));
    addField(*form, tr("Position"), m_position, "view-position",
             tr("Noise and distortion are shown for one position at a time"));
    addField(*form, tr("Smoothing"), m_smoothing, "view-smoothing",
             tr("Hides detail that is finer than this, in the plot only"));
    layout.settings->addLayout(form);
    layout.settings->addSpacing(10);
    layout.settings->addWidget(m_details);
    m_details->setObjectName(QStringLiteral("take-details"));
    m_details->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QPushButton* next = makeMainButton(tr("Next: choose a target"));
    auto* save = new QPushButton(tr("Save for another program…"));
    save->setToolTip(tr(
        "Writes the chosen position, or the average of all, unsmoothed: as text that REW reads, or as WAV"));
    layout.actions->addWidget(m_saveNotice);
    layout.actions->addWidget(save);
    layout.actions->addWidget(next);
    connect(save, &QPushButton::clicked, this, &InspectPage::chooseFile);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_saveNotice->report(message); });

    connect(next, &QPushButton::clicked, this, &InspectPage::finished);
    for (const QComboBox* box : {m_view, m_position, m_smoothing})
        connect(box, &QComboBox::currentIndexChanged, this, &InspectPage::refresh);
    connect(&document, &Document::loudspeakersChanged, this, &InspectPage::listPositions);
}

void InspectPage::listPositions()
{
    {
        const QSignalBlocker blocker(m_position);
        m_position->clear();
        m_position->addItem(tr("All"));
        if (const Loudspeaker* current = m_document.current()) {
            for (const auto& position : current->positions)
                m_position->addItem(QString::fromStdString(position->name));
        }
    }
    refresh();
}

void InspectPage::refresh()
{
    const int view = m_view->currentIndex();
    m_smoothing->setEnabled(view == LevelView);
    if (m_document.current() == nullptr) {
        m_plot->setScene(emptyLevelScene());
        return;
    }
    if (view >= NoiseView && m_position->currentIndex() == 0) {
        m_position->setCurrentIndex(1); // Which comes here again.
        return;
    }
    const Loudspeaker shown = shownPositions();
    m_saveNotice->dismiss();
    m_details->setText(shown.positions.size() == 1 ? takeText(*shown.positions.front()) : QString());
    AnalysisSettings settings;
    if (const int fraction = m_smoothing->currentData().toInt(); fraction > 0)
        settings.smoothing = Stepwise::constant(fraction);
    m_plot->computeScene(
        [shown, settings, view] { return inspectScene(view, shown.measurements(), settings); });
}

Loudspeaker InspectPage::shownPositions() const
{
    Loudspeaker shown = *m_document.current();
    if (m_position->currentIndex() > 0)
        shown.positions = {shown.positions.at(m_position->currentIndex() - 1)};
    return shown;
}

void InspectPage::chooseFile()
{
    const QStringList filters{tr("Frequency response for REW (*.frd *.txt)"), tr("Impulse response (*.wav)")};
    QFileDialog dialog(this, tr("Save the measurement"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters.mid(0, shownPositions().positions.size() == 1 ? 2 : 1));
    dialog.setDefaultSuffix(QStringLiteral("frd"));
    connect(&dialog, &QFileDialog::filterSelected, this, [&](const QString& filter) {
        dialog.setDefaultSuffix(QLatin1String(filter == filters.front() ? "frd" : "wav"));
    });
    if (dialog.exec() == QDialog::Accepted && m_document.current() != nullptr)
        save(dialog.selectedFiles().front());
}

void InspectPage::save(const QString& file)
{
    m_jobs.add([this, file, shown = shownPositions()](const auto& job) {
        QStringList sentences{tr("Wrote %1.").arg(QFileInfo(file).fileName())};
        for (const Message& remark :
             exportMeasurement(shown.measurements(), {}, SmoothingKind::Power, toPath(file)))
            sentences << QString::fromStdString(remark.text());
        job.deliver([this, sentences] { m_saveNotice->report(sentences.join(' '), Notice::Kind::Success); });
    });
}

} // namespace polewright
