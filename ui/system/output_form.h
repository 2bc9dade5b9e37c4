#pragma once

#include "ui/system/system_form.h"

namespace polewright {

/// One output at a time: what it is, where it is wired and what it plays.
class OutputForm : public SystemForm {
    Q_OBJECT

public:
    explicit OutputForm(Document& document);

    [[nodiscard]] std::size_t chosen() const;
    void choose(int place);

signals:
    void refreshed();
    void filesWanted(polewright::OutputId id);

private:
    void refresh() override;
    void addWiringFields();
    /// A button that swaps the chosen output with the one before it (-1) or after it (1).
    QToolButton* addMover(int step);
    [[nodiscard]] Output& chosenIn(System& system) const { return system.outputs.at(chosen()); }

    QComboBox* m_list = nullptr;
    QToolButton* m_up = nullptr;
    QToolButton* m_down = nullptr;
    QLineEdit* m_name = nullptr;
    QComboBox* m_role = nullptr;
    QSpinBox* m_channel = nullptr;
    TickList* m_plays = nullptr;
    QLineEdit* m_safeFrom = nullptr;
    QComboBox* m_link = nullptr;
    QPushButton* m_files;
    QPushButton* m_nearField;
    OutputId m_followed = 0; ///< The document's current output, as last seen.
};

} // namespace polewright
