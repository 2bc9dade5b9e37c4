#pragma once

#include "ui/model/background_jobs.h"
#include "ui/model/document.h"
#include "ui/widgets/settings_store.h"

#include <QDialog>

class QLabel;

namespace polewright {

class Notice;

/// The fields of an operation. Those that it does not read are hidden.
QWidget* makeRecipeForm(SettingsStore<ArithmeticSettings>& store);

/// Asks what to make of some measurements, and adds the result to the workbench. If that cannot be done, it
/// stays open with the reason.
class RecipeDialog : public QDialog {
    Q_OBJECT

public:
    RecipeDialog(Document& document, std::vector<MeasurementId> sources, QWidget* parent);

signals:
    void added(MeasurementId id);

private:
    [[nodiscard]] Recipe recipe() const { return {m_store.settings(), m_sources}; }
    void showFormula();
    void calculate();

    Document& m_document;
    std::vector<MeasurementId> m_sources;
    SettingsStore<ArithmeticSettings> m_store;
    QLabel* m_formula;
    Notice* m_notice;
    BackgroundJobs m_jobs;
};

} // namespace polewright
