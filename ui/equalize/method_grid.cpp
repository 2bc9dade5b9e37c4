#include "ui/equalize/method_grid.h"

#include "ui/figures/design_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/plot/legend.h"
#include "ui/plot/view.h"
#include "ui/widgets/page_layout.h"

#include <QButtonGroup>
#include <QRadioButton>

namespace polewright {
namespace {

/// The units go without saying in so small a plot.
PlotScene withoutAxisTitles(PlotScene scene)
{
    scene.x.title.clear();
    scene.y.title.clear();
    return scene;
}

} // namespace

MethodGrid::MethodGrid(Document& document, const Comparison& comparison)
    : m_document(document), m_comparison(comparison)
{
    constexpr int columns = 3;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    auto* legend = new PlotLegend;
    legend->setScene(equalizerLegend());
    grid->addWidget(legend, 0, 0, 1, columns - 1);
    QLabel* units = makeExplanation(tr("Level (dB) against frequency (Hz)"));
    units->setWordWrap(false);
    grid->addWidget(units, 0, columns - 1, Qt::AlignRight);

    auto* titles = new QButtonGroup(this);
    for (const Method& method : methods()) {
        const int index = static_cast<int>(m_cards.size());
        m_cards.push_back(makeCard(method));
        titles->addButton(m_cards.back().title);
        grid->addWidget(m_cards.back().frame, 1 + index / columns, index % columns);
        grid->setRowStretch(1 + index / columns, 1);
        grid->setColumnStretch(index % columns, 1);
    }
    showAdopted();
    connect(&comparison, &Comparison::begun, this, &MethodGrid::showTarget);
    connect(&comparison, &Comparison::changed, this, &MethodGrid::showOutcomes);
    connect(&document, &Document::methodAdopted, this, &MethodGrid::showAdopted);
}

MethodGrid::Card MethodGrid::makeCard(const Method& method)
{
    const Card card{new QFrame, new QRadioButton(markedTitle(method)), new QLabel, new PlotView,
                    makeExplanation({})};
    card.frame->setObjectName(QStringLiteral("card"));
    card.title->setToolTip(tr(method.summary));
    card.title->setStyleSheet(QStringLiteral("QRadioButton { font-weight: bold; }"));
    card.title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    card.figure->setToolTip(tr("The mean distance from the target. Lower is better"));
    card.view->setObjectName(QLatin1String(method.name));
    card.view->setAccessibleName(tr(method.title));
    card.view->setScene(withoutAxisTitles(emptyLevelScene()));
    card.failure->setAlignment(Qt::AlignCenter);
    card.failure->setMargin(8);
    card.failure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    card.failure->hide();

    auto* header = new QHBoxLayout;
    header->setContentsMargins(6, 4, 10, 0);
    header->addWidget(card.title, 1);
    header->addWidget(card.figure);
    auto* column = new QVBoxLayout(card.frame);
    column->setContentsMargins(2, 2, 2, 2);
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(card.view, 1);
    column->addWidget(card.failure, 1);

    const auto adopt = [this, &method] { m_document.adoptMethod(method.name); };
    connect(card.title, &QRadioButton::clicked, this, adopt);
    connect(card.view, &PlotView::clicked, this, adopt);
    connect(card.view, &PlotView::zoomed, this, [this](const std::optional<QRectF>& values) {
        for (const Card& other : m_cards)
            other.view->setZoom(values);
    });
    return card;
}

void MethodGrid::showTarget()
{
    const PreparedResponse* prepared = m_comparison.prepared();
    const PlotScene scene =
        withoutAxisTitles(prepared != nullptr ? targetScene(*prepared) : emptyLevelScene());
    const auto compared = comparedMethods(prepared != nullptr ? prepared->settings : m_document.settings());
    for (std::size_t i = 0; i < m_cards.size(); ++i) {
        Card& card = m_cards[i];
        const bool isCompared = std::ranges::count(compared, &methods()[i]) > 0;
        card.view->setScene(scene);
        card.view->setVisible(isCompared);
        card.failure->setText(tr("Choose this method and type your own pole frequencies on the right."));
        card.failure->setVisible(!isCompared);
        card.figure->setText(prepared != nullptr && isCompared ? QStringLiteral("…") : QString());
        card.isUpToDate = false;
    }
}

void MethodGrid::showOutcomes()
{
    for (const MethodOutcome& outcome : m_comparison.outcomes()) {
        Card& card = m_cards[outcome.method - methods().data()];
        if (std::exchange(card.isUpToDate, true))
            continue;
        const std::optional<Equalizer>& equalizer = outcome.equalizer;
        if (equalizer)
            card.view->setScene(withoutAxisTitles(equalizerScene(*m_comparison.prepared(), *equalizer)));
        card.figure->setText(equalizer ? errorText(*equalizer) : tr("failed"));
        card.view->setVisible(equalizer.has_value());
        card.failure->setText(QString::fromStdString(outcome.failure));
        card.failure->setVisible(!equalizer);
    }
}

void MethodGrid::showAdopted()
{
    for (std::size_t i = 0; i < m_cards.size(); ++i) {
        const bool isAdopted = m_document.settings().method == methods()[i].name;
        m_cards[i].title->setChecked(isAdopted);
        m_cards[i].frame->setStyleSheet(
            QStringLiteral("#card { background: palette(base); border: 2px solid %1; border-radius: 5px; }")
                .arg(isAdopted ? methodColour(methods()[i]).name() : QStringLiteral("palette(base)")));
    }
}

} // namespace polewright
