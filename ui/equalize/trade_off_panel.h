#pragma once

#include "ui/equalize/system_panel.h"
#include "ui/model/document.h"

class QCheckBox;
class QSlider;

namespace polewright {

class ResponsePlot;
class RowsTable;

/// Evenness against lost output, with a slider that moves along the curve.
class TradeOffPanel : public SystemPanel {
public:
    explicit TradeOffPanel(Document& document);

    [[nodiscard]] Heeds heeds() const override { return Heeds::Nothing; }
    [[nodiscard]] bool suits(const ShownSystem& shown) const override;
    void display(const SumChoice& choice) override;

private:
    void spend(std::optional<std::size_t> step);

    Document& m_document;
    BassFigures m_bass;
    ResponsePlot* m_plot;
    QSlider* m_slider;
    QCheckBox* m_automatic;
    RowsTable* m_table;
};

} // namespace polewright
