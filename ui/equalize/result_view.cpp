#include "ui/equalize/result_view.h"

#include "core/design/assessment/explanation.h"
#include "ui/figures/design_scenes.h"
#include "ui/figures/response_scenes.h"
#include "ui/figures/text.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QScrollArea>

namespace polewright {

ResultView::ResultView(Document& document, const Comparison& comparison)
    : DesignView(document, comparison), m_plot(new ResponsePlot({}))
{
    auto* story = new QWidget;
    auto* grid = new QGridLayout(story);
    grid->setContentsMargins(12, 8, 12, 8);
    grid->setHorizontalSpacing(24);
    for (int i = 0; i < std::ssize(m_texts); ++i) {
        m_headings.at(i) = makeHeading({}, 1);
        QLabel* text = m_texts.at(i) = makeExplanation({});
        text->setObjectName(QStringLiteral("story"));
        text->setForegroundRole(QPalette::Text);
        text->setTextFormat(Qt::RichText);
        text->setAlignment(Qt::AlignTop);
        text->setContentsMargins(0, 0, 0, 6);
        text->setTextInteractionFlags(Qt::TextSelectableByMouse);
        grid->addWidget(m_headings.at(i), 2 * (i / 2), i % 2);
        grid->addWidget(text, 2 * (i / 2) + 1, i % 2);
        grid->setColumnStretch(i % 2, i % 2 == 0 ? 3 : 2);
    }
    grid->setRowStretch(4, 1);
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(tr("The result in words"));
    scroll->setBackgroundRole(QPalette::Base);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(story);
    scroll->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_plot, 6);
    column->addWidget(scroll, 5);
}

void ResultView::refresh()
{
    const std::vector<MethodOutcome>& storedEqualizers = m_comparison.storedOutcomes();
    const bool hasNewStored =
        std::exchange(m_storedCount, storedEqualizers.size()) != storedEqualizers.size();
    if (!hasNewFilter() && !hasNewStored)
        return;
    const Equalizer* adopted = m_comparison.adopted();
    m_plot->setTitle(plotTitle());
    m_plot->setScene(adopted != nullptr ? equalizerScene(*m_comparison.prepared(), *adopted, storedEqualizers)
                                        : emptyLevelScene());
    const std::vector<ExplanationPart> parts =
        adopted != nullptr ? explain(*m_comparison.prepared(), *adopted) : std::vector<ExplanationPart>();
    for (std::size_t i = 0; i < m_texts.size(); ++i) {
        m_headings.at(i)->setText(i < parts.size() ? textOf(parts[i].heading) : QString());
        QString rows;
        for (const Message& sentence : i < parts.size() ? parts[i].sentences : std::vector<Message>())
            rows += "<tr><td>•&nbsp;</td><td>" + textOf(sentence).toHtmlEscaped() + "</td></tr>";
        m_texts.at(i)->setText("<table cellspacing=2>" + rows + "</table>");
    }
}

} // namespace polewright
