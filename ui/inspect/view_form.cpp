#include "ui/inspect/view_form.h"

#include "core/base/expects.h"
#include "core/design/settings/options.h"
#include "ui/figures/take_text.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QCheckBox>
#include <QComboBox>

namespace polewright {

ViewForm::ViewForm(Document& document)
    : m_document(document),
      m_explanation(makeExplanation({})),
      m_form(makeForm()),
      m_view(new QComboBox),
      m_position(new QComboBox),
      m_smoothing(new QComboBox),
      m_span(new QComboBox),
      m_bands(new QComboBox),
      m_equalized(new QCheckBox(tr("Also with the equalizer"))),
      m_details(makeExplanation({})),
      m_equalizedGroups{inspectViewNamed("waterfall").group}
{
    for (const int fraction : {1, 3, 6, 12, 24, 48})
        m_smoothing->addItem(tr("1/%1 octave").arg(fraction), fraction);
    m_smoothing->addItem(tr("None"), 0);
    m_smoothing->setCurrentIndex(m_smoothing->findData(12));
    for (const int spanMs : {5, 20, 100, 300, 500, 1000, 2000})
        m_span->addItem(QString::number(spanMs), spanMs);
    m_span->setCurrentIndex(m_span->findData(static_cast<int>(InspectRequest().spanMs)));
    m_bands->addItems({tr("Octaves"), tr("Third octaves")});
    QFormLayout* wide = makeWideForm();
    addField(*wide, tr("Show"), m_view, "view", tr("The ways to look at this"));
    addField(*wide, tr("Position"), m_position, "view-position",
             tr("All of them over each other, or one alone"));
    addField(*m_form, tr("Smoothing"), m_smoothing, "view-smoothing",
             tr("Hides detail that is finer than this, in the plot only"));
    addField(*m_form, tr("Span (ms)"), m_span, "view-span",
             tr("Long for the room and the bass, short for the loudspeaker itself"));
    addField(*m_form, tr("Bands"), m_bands, "view-bands",
             tr("Narrower bands tell more, but need a longer decay"));
    auto* gates = new OptionForm(document, designOptions());
    gates->add("window-lead", {{"1", "1"}, {"20", "20"}});
    gates->add("window", {{"5", "5"}, {"100", "100"}, {"500", "500"}, {"1000", "1000"}});
    m_gates = gates;
    m_equalized->setObjectName(QStringLiteral("equalized"));
    m_equalized->setToolTip(
        tr("Adds a second plot: what you would measure through the adopted method's design"));
    m_details->setObjectName(QStringLiteral("take-details"));
    m_details->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_explanation);
    column->addLayout(wide);
    column->addLayout(m_form);
    column->addWidget(m_gates);
    column->addWidget(m_equalized);
    column->addSpacing(10);
    column->addWidget(m_details);
    setGroup(inspectViews().front().group);
    listPositions();

    for (const QComboBox* box : {m_view, m_position, m_smoothing, m_span, m_bands})
        connect(box, &QComboBox::currentIndexChanged, this, &ViewForm::showFields);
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
    const AnalysisSettings& gates = m_document.settings().analysis;
    InspectRequest wanted{m_document.current()->measurements,
                          {.windowMs = gates.windowMs, .windowLeadMs = gates.windowLeadMs},
                          m_span->currentData().toDouble(),
                          static_cast<BandWidth>(m_bands->currentIndex())};
    if (const int number = m_position->currentIndex(); number > 0 && number <= std::ssize(wanted.positions))
        wanted.positions = {wanted.positions[number - 1]};
    if (const int fraction = m_smoothing->currentData().toInt(); fraction > 0)
        wanted.analysis.smoothing = Stepwise::constant(fraction);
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
    m_form->setRowVisible(m_smoothing, shown.has(view_trait::smoothing));
    m_form->setRowVisible(m_span, shown.has(view_trait::span));
    m_form->setRowVisible(m_bands, shown.has(view_trait::bands));
    m_gates->setVisible(&shown == &inspectViewNamed("impulse"));
    m_equalized->setVisible(shown.has(view_trait::equalizer));
    m_equalized->setChecked(showsEqualized());
    m_details->clear();
    if (m_document.current() != nullptr) {
        if (const auto positions = request().positions;
            positions.size() == 1 || shown.has(view_trait::onePosition))
            m_details->setText(takeText(*positions.front()));
    }
    emit changed();
}

} // namespace polewright
