#include "ui/equalize/method_grid.h"

#include "ui/figures/design_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/plot/legend.h"
#include "ui/plot/view.h"
#include "ui/widgets/page_layout.h"

#include <QButtonGroup>
#include <QRadioButton>

namespace polewright {

MethodGrid::MethodGrid(Document& document, const Comparison& comparison)
    : m_document(document), m_comparison(comparison)
{
    constexpr int columns = 3;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(4);
    auto* legend = new PlotLegend;
    legend->setScene(residualLegend());
    grid->addWidget(legend, 0, 0, 1, columns - 1);
    QLabel* units = makeExplanation(tr("Level (dB) against frequency (Hz)"));
    units->setWordWrap(false);
    grid->addWidget(units, 0, columns - 1, Qt::AlignRight);

    auto* titles = new QButtonGroup(this);
    for (const Method& method : methods()) {
        const int index = static_cast<int>(m_cards.size());
        m_cards.push_back(makeCard(method));
        connect(legend, &PlotLegend::hiddenChanged, m_cards.back().view, &PlotView::setHiddenNames);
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
    const Card card{new QFrame, new QRadioButton(tr(method.title)), new QLabel, new PlotView,
                    makeExplanation({})};
    card.frame->setObjectName(QStringLiteral("card"));
    card.title->setToolTip(tr(method.summary));
    card.title->setStyleSheet(QStringLiteral("QRadioButton { font-weight: bold; }"));
    card.title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    card.figure->setToolTip(tr("Its rank, and its mean distance from the correction that the limits allow"));
    card.view->setObjectName(QLatin1String(method.name));
    card.view->setAccessibleName(tr(method.title));
    card.view->dropAxisTitles();
    card.view->setScene(emptyLevelScene());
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
    const PreparedResponse* prepared = m_comparison.prepared().get();
    const PlotScene scene = prepared != nullptr ? residualAxes(*prepared) : emptyLevelScene();
    for (Card& card : m_cards) {
        card.view->setScene(scene);
        card.shown.reset();
    }
}

void MethodGrid::showOutcomes()
{
    for (std::size_t i = 0; i < m_cards.size(); ++i)
        showOutcome(m_cards[i], methods()[i]);
}

void MethodGrid::showOutcome(Card& card, const Method& method)
{
    const MethodOutcome* outcome = m_comparison.outcomeOf(method);
    QString failure = outcome != nullptr ? QString::fromStdString(outcome->failure) : QString();
    QString figure = m_comparison.isBusy() ? QStringLiteral("…") : QString();
    if (std::ranges::count(comparedMethods(m_document.settings()), &method) == 0) {
        failure = tr("Drag any method's poles under Move poles, or choose this and type your own.");
        figure.clear();
    } else if (outcome != nullptr && outcome->equalizer) {
        const Equalizer& equalizer = *outcome->equalizer;
        figure = fitText(*outcome, m_comparison.outcomes());
        if (std::exchange(card.shown, equalizer.filter) != equalizer.filter)
            card.view->setScene(residualScene(*m_comparison.prepared(), equalizer));
    } else if (outcome != nullptr) {
        figure = tr("failed");
    }
    card.figure->setText(figure);
    card.failure->setText(failure);
    card.failure->setVisible(!failure.isEmpty());
    card.view->setVisible(failure.isEmpty());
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
