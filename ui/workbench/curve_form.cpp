#include "ui/workbench/curve_form.h"

#include "ui/figures/take_text.h"
#include "ui/widgets/gate_form.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/workbench/recipe_dialog.h"

#include <QColorDialog>
#include <QDoubleSpinBox>
#include <QEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace polewright {

CurveForm::CurveForm(Document& document)
    : m_document(document),
      m_form(makeForm()),
      m_name(new QLineEdit),
      m_colour(new QPushButton),
      m_offset(new QDoubleSpinBox),
      m_notes(new QPlainTextEdit),
      m_gates(new GateForm(document)),
      m_recipeForm(makeRecipeForm(m_recipe)),
      m_failure(new Notice),
      m_facts(makeExplanation({}))
{
    addFields();
    m_facts->setObjectName(QStringLiteral("curve-facts"));
    m_facts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(makeHeading(tr("The selected curve"), 1));
    column->addLayout(m_form);
    for (QWidget* part : std::initializer_list<QWidget*>{m_gates, m_failure, m_recipeForm, m_facts})
        column->addWidget(part);
    hide();
    connect(m_name, &QLineEdit::editingFinished, this, [this] {
        if (const QString name = m_name->text().trimmed();
            m_name->isModified() && !name.isEmpty() && m_curve.measurement)
            m_document.rename(m_curve.measurement->id, name);
    });
    connect(m_colour, &QPushButton::clicked, this, &CurveForm::chooseColour);
    connect(m_offset, &QDoubleSpinBox::valueChanged, this,
            [this](double offsetDb) { editLook([=](TraceLook& look) { look.offsetDb = offsetDb; }); });
    connect(&m_recipe, &SettingsSignal::settingsChanged, this, &CurveForm::takeRecipe);
}

void CurveForm::addFields()
{
    m_name->setMaxLength(200);
    m_offset->setRange(traceOffsetRangeDb.lowest, traceOffsetRangeDb.highest);
    m_offset->setDecimals(1);
    m_offset->setKeyboardTracking(false);
    m_colour->setIconSize({48, 12});
    m_notes->setFixedHeight(3 * fontMetrics().height() + 4);
    m_notes->setTabChangesFocus(true);
    m_notes->installEventFilter(this);
    for (QWidget* field : std::initializer_list<QWidget*>{m_name, m_notes})
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    addField(*m_form, tr("Name"), m_name, "curve-name",
             tr("In a described system, a position's name is that of its seat"));
    addField(*m_form, tr("Colour"), m_colour, "curve-colour", tr("In the overlay"));
    addField(*m_form, tr("Offset (dB)"), m_offset, "curve-offset", tr("Moves the curve in the overlay only"));
    addField(*m_form, tr("Notes"), m_notes, "curve-notes",
             tr("Kept with the measurement, also when it is saved as a file"));
}

void CurveForm::showCurve(const std::optional<OverlayCurve>& curve, const Gate& fallback, bool showsGate)
{
    setVisible(curve.has_value());
    const OverlayCurve before = std::exchange(m_curve, curve.value_or(OverlayCurve()));
    const bool isMeasured = m_curve.key.kind == TraceKey::Kind::Measured && m_curve.measurement;
    m_form->setRowVisible(m_name, isMeasured);
    m_form->setRowVisible(m_notes, isMeasured);
    if (isMeasured && before.measurement != m_curve.measurement) {
        m_name->setText(QString::fromStdString(m_curve.measurement->name));
        m_name->setCursorPosition(0);
        m_notes->setPlainText(QString::fromStdString(m_curve.measurement->take.notes));
    }
    QPixmap patch(m_colour->iconSize());
    patch.fill(colourOf(m_curve.look));
    m_colour->setIcon(patch);
    const QSignalBlocker blocker(m_offset);
    m_offset->setValue(m_curve.look.offsetDb);
    m_gates->setVisible(showsGate && isMeasured && m_curve.measurement->impulseResponse() != nullptr);
    if (isMeasured)
        m_gates->showGatesOf({&m_curve.measurement, 1}, fallback);

    const BenchItem* item = isMeasured ? m_document.workbench().item(m_curve.key.id) : nullptr;
    QStringList facts = isMeasured ? takeFacts(*m_curve.measurement, false) : QStringList();
    m_recipeForm->setVisible(item != nullptr && item->recipe);
    if (item != nullptr && item->recipe) {
        m_recipe.setSettings(item->recipe->settings);
        facts.prepend(
            QString::fromStdString(formulaOf(*item->recipe, m_document.system(), m_document.workbench()))
                .left(300));
    }
    m_failure->report(item != nullptr && !item->failure.empty()
                          ? tr("It stays as it was. %1").arg(QString::fromStdString(item->failure))
                          : QString());
    m_facts->setText(facts.join('\n'));
}

bool CurveForm::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::FocusOut)
        takeNotes();
    return false;
}

void CurveForm::takeNotes()
{
    if (const std::string notes = m_notes->toPlainText().toStdString();
        m_notes->document()->isModified() && m_curve.measurement && notes != m_curve.measurement->take.notes)
        m_document.setNotesOf(m_curve.measurement->id, notes);
}

void CurveForm::editLook(const std::function<void(TraceLook&)>& change)
{
    m_document.editWorkbench(tr("changing a curve's look"),
                             [&](Workbench& bench) { change(bench.lookOf(m_curve.key)); });
}

void CurveForm::chooseColour()
{
    if (const QColor colour = QColorDialog::getColor(colourOf(m_curve.look), this); colour.isValid())
        editLook([&](TraceLook& look) { look.colour = colour.rgb() & 0xFFFFFF; });
}

void CurveForm::takeRecipe()
{
    m_document.editWorkbench(tr("changing a recipe"), [this](Workbench& bench) {
        changeRecipe(m_curve.key.id, m_recipe.settings(), m_document.system(), bench);
    });
}

} // namespace polewright
