#pragma once

#include "ui/equalize/system_panel.h"

class QLabel;

namespace polewright {

class ResponsePlot;
class RowsTable;

/// The predicted parts of an input and their sum at a seat, and what each output is set to.
class SumPanel : public SystemPanel {
public:
    SumPanel();

    [[nodiscard]] Heeds heeds() const override { return Heeds::InputAndSeats; }
    [[nodiscard]] bool suits(const ShownSystem& /*shown*/) const override { return true; }
    void display(const SumChoice& choice) override;

private:
    ResponsePlot* m_plot;
    RowsTable* m_table;
    QLabel* m_remark;
};

} // namespace polewright
