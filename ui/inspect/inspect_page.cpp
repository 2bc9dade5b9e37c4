#include "ui/inspect/inspect_page.h"

#include "core/base/message.h"
#include "ui/figures/quality_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/model/take_text.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QComboBox>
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
      m_details(makeExplanation({}))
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
    layout.actions->addWidget(next);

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
    Loudspeaker shown = *m_document.current();
    if (m_position->currentIndex() > 0)
        shown.positions = {shown.positions.at(m_position->currentIndex() - 1)};
    m_details->setText(shown.positions.size() == 1 ? takeText(*shown.positions.front()) : QString());
    AnalysisSettings settings;
    if (const int fraction = m_smoothing->currentData().toInt(); fraction > 0)
        settings.smoothing = Stepwise::constant(fraction);
    m_plot->computeScene(
        [shown, settings, view] { return inspectScene(view, shown.measurements(), settings); });
}

} // namespace polewright
