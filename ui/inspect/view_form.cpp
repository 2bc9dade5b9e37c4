#include "ui/inspect/view_form.h"

#include "core/base/expects.h"
#include "core/design/settings/options.h"
#include "ui/figures/take_text.h"
#include "ui/widgets/gate_form.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/view_fields.h"

#include <QCheckBox>
#include <QComboBox>

namespace polewright {

ViewForm::ViewForm(Document& document)
    : m_document(document),
      m_explanation(makeExplanation({})),
      m_view(new QComboBox),
      m_position(new QComboBox),
      m_fields(new ViewFields),
      m_gates(new GateForm(document)),
      m_equalized(new QCheckBox(tr("Also with the equalizer"))),
      m_details(makeExplanation({})),
      m_equalizedGroups{inspectViewNamed("waterfall").group}
{
    QFormLayout* wide = makeWideForm();
    addField(*wide, tr("Show"), m_view, "view", tr("The ways to look at this"));
    addField(*wide, tr("Position"), m_position, "view-position",
             tr("All of them over each other, or one alone"));
    m_equalized->setObjectName(QStringLiteral("equalized"));
    m_equalized->setToolTip(
        tr("Adds a second plot: what you would measure through the adopted method's design"));
    m_details->setObjectName(QStringLiteral("take-details"));
    m_details->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_explanation);
    column->addLayout(wide);
    column->addWidget(m_fields);
    column->addWidget(m_gates);
    column->addWidget(m_equalized);
    column->addSpacing(10);
    column->addWidget(m_details);
    setGroup(inspectViews().front().group);
    listPositions();

    for (const QComboBox* box : {m_view, m_position})
        connect(box, &QComboBox::currentIndexChanged, this, &ViewForm::showFields);
    connect(m_fields, &ViewFields::changed, this, &ViewForm::showFields);
    connect(m_equalized, &QCheckBox::clicked, this, [this](bool isOn) {
        if (isOn)
            m_equalizedGroups.insert(view().group);
        else
            m_equalizedGroups.erase(view().group);
        emit changed();
    });
    connect(this, &ViewForm::changed, this,
            [this, wide] { wide->setRowVisible(m_view, m_view->count() > 1); });
    connect(&document, &Document::outputsChanged, this, &ViewForm::listPositions);
    connect(&document, &Document::settingsChanged, this, [this] {
        if (const Gate& gate = m_document.settings().analysis.gate; std::exchange(m_designGate, gate) != gate)
            showFields();
    });
    showFields();
}

void ViewForm::setGroup(std::string_view group)
{
    {
        const QSignalBlocker blocker(m_view);
        m_view->clear();
        for (const InspectView& each : inspectViews()) {
            if (each.group == group)
                m_view->addItem(tr(each.title), QLatin1String(each.name));
        }
    }
    showFields();
}

const InspectView& ViewForm::view() const
{
    return inspectViewNamed(m_view->currentData().toString().toStdString());
}

bool ViewForm::showsEqualized() const
{
    return view().has(view_trait::equalizer) && m_equalizedGroups.contains(view().group);
}

InspectRequest ViewForm::request() const
{
    expects(m_document.current() != nullptr);
    InspectRequest wanted = m_fields->request(m_document.settings());
    wanted.positions = m_document.current()->measurements;
    if (const int number = m_position->currentIndex(); number > 0 && number <= std::ssize(wanted.positions))
        wanted.positions = {wanted.positions[number - 1]};
    return wanted;
}

void ViewForm::listPositions()
{
    QStringList names{view().has(view_trait::onePosition) ? tr("The first") : tr("All")};
    if (const Output* current = m_document.current())
        names << measurementNames(*current);
    {
        const QSignalBlocker blocker(m_position);
        setItems(*m_position, names);
    }
    showFields();
}

void ViewForm::showFields()
{
    const InspectView& shown = view();
    m_explanation->setText(tr(shown.explanation));
    m_position->setItemText(0, shown.has(view_trait::onePosition) ? tr("The first") : tr("All"));
    m_fields->showFor(shown);
    m_gates->setVisible(&shown == &inspectViewNamed("impulse"));
    m_equalized->setVisible(shown.has(view_trait::equalizer));
    m_equalized->setChecked(showsEqualized());
    m_details->clear();
    if (m_document.current() != nullptr) {
        m_gates->showGatesOf(request().positions, request().analysis.gate);
        if (const auto positions = request().positions;
            positions.size() == 1 || shown.has(view_trait::onePosition))
            m_details->setText(takeText(*positions.front()));
    }
    emit changed();
}

} // namespace polewright
