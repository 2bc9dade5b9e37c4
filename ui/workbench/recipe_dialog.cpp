#include "ui/workbench/recipe_dialog.h"

#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace polewright {

QWidget* makeRecipeForm(SettingsStore<ArithmeticSettings>& store)
{
    auto* whole = new QWidget;
    QVBoxLayout* column = makeColumn(*whole);
    for (const bool areChoices : {true, false}) {
        auto* form = new OptionForm(store, arithmeticOptions());
        if (areChoices)
            qobject_cast<QFormLayout*>(form->layout())->setRowWrapPolicy(QFormLayout::WrapAllRows);
        for (const Option<ArithmeticSettings>& option : arithmeticOptions()) {
            if (option.choices.empty() != areChoices)
                form->add(option.name);
        }
        form->hideIdleFields();
        column->addWidget(form);
    }
    return whole;
}

RecipeDialog::RecipeDialog(Document& document, std::vector<MeasurementId> sources, QWidget* parent)
    : QDialog(parent),
      m_document(document),
      m_sources(std::move(sources)),
      m_formula(makeHeading({}, 1)),
      m_notice(new Notice)
{
    setWindowTitle(tr("Calculate"));
    m_store.setSettings({m_sources.size() > 1 ? Operation::Sum : Operation::Adjustment});
    m_formula->setWordWrap(true);
    m_formula->setTextFormat(Qt::PlainText);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Calculate"), QDialogButtonBox::AcceptRole)->setDefault(true);
    if (m_sources.size() > 1) {
        connect(buttons->addButton(tr("Swap the sources"), QDialogButtonBox::ActionRole),
                &QPushButton::clicked, this, [this] {
                    std::ranges::rotate(m_sources, m_sources.begin() + 1);
                    showFormula();
                });
    }
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_formula);
    column->addWidget(makeExplanation(tr("The result keeps its recipe, and follows its sources. Gain, delay "
                                         "and polarity change the last source.")));
    column->addWidget(makeRecipeForm(m_store));
    column->addWidget(m_notice);
    column->addStretch();
    column->addWidget(buttons);
    resize(70 * fontMetrics().averageCharWidth(), 27 * fontMetrics().height());
    showFormula();
    connect(&m_store, &SettingsSignal::settingsChanged, this, &RecipeDialog::showFormula);
    connect(buttons, &QDialogButtonBox::accepted, this, &RecipeDialog::calculate);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::finished, &m_jobs, &BackgroundJobs::cancel);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice->report(message); });
}

void RecipeDialog::showFormula()
{
    m_jobs.cancel();
    m_notice->dismiss();
    m_formula->setText(
        QString::fromStdString(formulaOf(recipe(), m_document.system(), m_document.workbench())).left(300));
}

void RecipeDialog::calculate()
{
    if (!OptionForm::commitAll(*this) ||
        std::ranges::count(sourcesOf(recipe(), m_document.system(), m_document.workbench()), nullptr) > 0)
        return;
    m_jobs.replace([this, own = recipe(), system = m_document.system(),
                    bench = m_document.workbench()](const auto& job) {
        job.deliver(
            [this, own, result = calculated(own, system, bench), sources = sourcesOf(own, system, bench)] {
                MeasurementId id = 0;
                m_document.editWorkbench(tr("calculating"),
                                         [&](Workbench& edited) { id = edited.add(result, own, sources); });
                emit added(id);
                accept();
            });
    });
}

} // namespace polewright
