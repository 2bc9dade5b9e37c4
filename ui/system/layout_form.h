#pragma once

#include "ui/system/system_form.h"

class QLabel;

namespace polewright {

/// What holds for the whole system: the template that it starts from, its inputs, its seats and its timing.
class LayoutForm : public SystemForm {
    Q_OBJECT

public:
    explicit LayoutForm(Document& document);

private:
    void refresh() override;
    void addSeatFields();

    QComboBox* m_template = nullptr;
    TickList* m_inputs = nullptr;
    QLineEdit* m_lfeGain = nullptr;
    QComboBox* m_seatKind = nullptr;
    QSpinBox* m_seatCount = nullptr;
    QComboBox* m_timing = nullptr;
    QLabel* m_together = nullptr;
};

} // namespace polewright
