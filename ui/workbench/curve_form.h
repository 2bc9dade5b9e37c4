#pragma once

#include "ui/figures/overlay.h"
#include "ui/model/document.h"
#include "ui/widgets/settings_store.h"

#include <QWidget>

class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace polewright {

class GateForm;
class Notice;

/// The one curve that is selected: its name, look and notes, and its gate or its recipe.
class CurveForm : public QWidget {
    Q_OBJECT

public:
    explicit CurveForm(Document& document);

    /// @param curve Nothing hides the form. @param fallback The gate of one that has none of its own.
    void showCurve(const std::optional<OverlayCurve>& curve, const Gate& fallback, bool showsGate);
    [[nodiscard]] GateForm& gates() const { return *m_gates; }

protected:
    /// The notes are taken when they lose the focus.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addFields();
    void editLook(const std::function<void(TraceLook&)>& change);
    void chooseColour();
    void takeNotes();
    void takeRecipe();

    Document& m_document;
    OverlayCurve m_curve;
    SettingsStore<ArithmeticSettings> m_recipe;
    QFormLayout* m_form;
    QLineEdit* m_name;
    QPushButton* m_colour;
    QDoubleSpinBox* m_offset;
    QPlainTextEdit* m_notes;
    GateForm* m_gates;
    QWidget* m_recipeForm;
    Notice* m_failure;
    QLabel* m_facts;
};

} // namespace polewright
