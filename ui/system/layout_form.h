#pragma once

#include "ui/system/system_form.h"

namespace polewright {

/// What holds for the whole system: the template that it starts from, its inputs, its seats and its timing.
class LayoutForm : public SystemForm {
    Q_OBJECT

public:
    explicit LayoutForm(Document& document);

signals:
    /// The user wants to give these outputs a measurement together, from a file.
    void togetherWanted(const std::vector<polewright::OutputId>& outputs);

private:
    void refresh() override;
    void addSeatFields();
    /// Those that were measured together, and then those that could be.
    [[nodiscard]] std::vector<std::vector<OutputId>> offeredGroups() const;
    void toggleTogether(int index);

    QComboBox* m_template = nullptr;
    TickList* m_inputs = nullptr;
    QLineEdit* m_lfeGain = nullptr;
    QComboBox* m_seatKind = nullptr;
    QSpinBox* m_seatCount = nullptr;
    QLineEdit* m_horizontal = nullptr;
    QLineEdit* m_vertical = nullptr;
    QComboBox* m_timing = nullptr;
    TickList* m_together = nullptr;
};

} // namespace polewright
