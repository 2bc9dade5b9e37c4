#pragma once

#include "ui/equalize/system_panel.h"

class QComboBox;
class QLabel;

namespace polewright {

class ResponsePlot;

/// The designed loudspeaker, or one output as it was measured, by angle.
class DirectivityPanel : public SystemPanel {
public:
    DirectivityPanel();

    [[nodiscard]] Heeds heeds() const override { return Heeds::Input; }
    [[nodiscard]] bool suits(const ShownSystem& shown) const override;
    void display(const SumChoice& choice) override;

private:
    void redraw();

    SumChoice m_choice;
    QComboBox* m_source;
    QComboBox* m_view;
    ResponsePlot* m_upper;
    ResponsePlot* m_lower;
    QLabel* m_remark;
};

} // namespace polewright
