#pragma once

#include "ui/system/system_form.h"

namespace polewright {

/// One crossover at a time.
class CrossoverForm : public SystemForm {
    Q_OBJECT

public:
    explicit CrossoverForm(Document& document);

private:
    void refresh() override;
    [[nodiscard]] Crossover& chosenIn(System& system) const;

    QComboBox* m_list = nullptr;
    TickList* m_low = nullptr;
    TickList* m_high = nullptr;
    QLineEdit* m_frequency = nullptr;
    QComboBox* m_type = nullptr;
};

} // namespace polewright
