#pragma once

#include "ui/model/comparison.h"

#include <QWidget>

class QLabel;
class QRadioButton;

namespace polewright {

class PlotView;

/// One small plot for each method, on shared axes. A click adopts the method.
class MethodGrid : public QWidget {
public:
    MethodGrid(Document& document, const Comparison& comparison);

private:
    struct Card {
        QWidget* frame;
        QRadioButton* title;
        QLabel* figure;
        PlotView* view;
        QLabel* failure;
        std::optional<ParallelFilter> shown;
    };

    Card makeCard(const Method& method);
    void showTarget();
    void showOutcomes();
    void showOutcome(Card& card, const Method& method);
    void showAdopted();

    Document& m_document;
    const Comparison& m_comparison;
    std::vector<Card> m_cards;
};

} // namespace polewright
