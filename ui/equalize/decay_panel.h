#pragma once

#include "ui/equalize/system_panel.h"

namespace polewright {

class ResponsePlot;

/// The predicted waterfall of the bass at a seat, before and after.
class DecayPanel : public SystemPanel {
public:
    DecayPanel();

    [[nodiscard]] Heeds heeds() const override { return Heeds::InputAndSeat; }
    [[nodiscard]] bool suits(const ShownSystem& shown) const override { return shown.bass.has_value(); }
    void display(const SumChoice& choice) override;

private:
    ResponsePlot* m_before;
    ResponsePlot* m_after;
};

} // namespace polewright
