#include "ui/inspect/inspect_page.h"

#include "core/base/message.h"
#include "ui/figures/response_scenes.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QComboBox>

namespace polewright {

InspectPage::InspectPage(const Document& document)
    : m_document(document), m_plot(new ResponsePlot), m_view(new QComboBox), m_smoothing(new QComboBox)
{
    const PageLayout layout =
        layOutPage(*this, tr("Inspect"),
                   tr("Peaks are notes that boom or glare, and dips are notes that go missing. Scroll to "
                      "zoom, drag to move, and double-click to see everything again."));
    layout.centre->addWidget(m_plot);

    m_view->addItems({tr("Level"), tr("Impulse")});
    for (const int fraction : {1, 3, 6, 12, 24, 48})
        m_smoothing->addItem(tr("1/%1 octave").arg(fraction), fraction);
    m_smoothing->addItem(tr("None"), 0);
    m_smoothing->setCurrentIndex(m_smoothing->findData(12));
    QFormLayout* form = makeForm();
    addField(*form, tr("Show"), m_view, "view", tr("Level against frequency, or pressure against time"));
    addField(*form, tr("Smoothing"), m_smoothing, "view-smoothing",
             tr("Hides detail that is finer than this, in the plot only"));
    layout.settings->addLayout(form);

    QPushButton* next = makeMainButton(tr("Next: choose a target"));
    layout.actions->addWidget(next);
    connect(next, &QPushButton::clicked, this, &InspectPage::finished);
    connect(m_view, &QComboBox::currentIndexChanged, this, &InspectPage::refresh);
    connect(m_smoothing, &QComboBox::currentIndexChanged, this, &InspectPage::refresh);
    connect(&document, &Document::loudspeakersChanged, this, &InspectPage::refresh);
}

void InspectPage::refresh()
{
    const bool showsImpulse = m_view->currentIndex() == 1;
    m_smoothing->setEnabled(!showsImpulse);
    if (m_document.current() == nullptr) {
        m_plot->setScene(emptyLevelScene());
        return;
    }
    AnalysisSettings settings;
    if (const int fraction = m_smoothing->currentData().toInt(); fraction > 0)
        settings.smoothing = Stepwise::constant(fraction);
    m_plot->computeScene([loudspeaker = *m_document.current(), settings, showsImpulse] {
        const std::vector<Measurement> positions = loudspeaker.measurements();
        PlotScene scene = showsImpulse ? impulseScene(positions) : magnitudeScene(positions, settings);
        if (scene.curves.empty())
            throw Error(
                "%1 is a table of levels, which has no impulse response. Show the frequency response.",
                positions.front().name);
        return scene;
    });
}

} // namespace polewright
