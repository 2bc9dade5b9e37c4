#pragma once

#include "ui/equalize/system_panel.h"

class QComboBox;
class QLabel;

namespace polewright {

class ResponsePlot;

/// How well the offsets that were found explain a measurement of outputs playing together.
class TogetherPanel : public SystemPanel {
public:
    TogetherPanel();

    [[nodiscard]] Heeds heeds() const override { return Heeds::Nothing; }
    [[nodiscard]] bool suits(const ShownSystem& shown) const override
    {
        return !shown.sounds->matches.empty();
    }
    void display(const SumChoice& choice) override;

private:
    void redraw();

    std::shared_ptr<const ShownSystem> m_shown;
    QComboBox* m_match;
    ResponsePlot* m_plot;
    QLabel* m_remark;
};

} // namespace polewright
