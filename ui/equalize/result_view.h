#pragma once

#include "ui/equalize/design_view.h"

#include <array>

class QLabel;

namespace polewright {

class ResponsePlot;

/// The adopted design in one large plot, and in words.
class ResultView : public DesignView {
public:
    ResultView(Document& document, const Comparison& comparison);

private:
    void refresh() override;

    ResponsePlot* m_plot;
    std::array<QLabel*, 4> m_headings{};
    std::array<QLabel*, 4> m_texts{};
    std::size_t m_storedCount = 0; ///< How many the plot shows.
};

} // namespace polewright
