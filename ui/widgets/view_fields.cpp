#include "ui/widgets/view_fields.h"

#include "ui/widgets/page_layout.h"

#include <QComboBox>

namespace polewright {

ViewFields::ViewFields()
    : m_form(makeForm()), m_smoothing(new QComboBox), m_span(new QComboBox), m_bands(new QComboBox)
{
    for (const int fraction : {1, 3, 6, 12, 24, 48})
        m_smoothing->addItem(tr("1/%1 octave").arg(fraction), fraction);
    m_smoothing->addItem(tr("None"), 0);
    m_smoothing->setCurrentIndex(m_smoothing->findData(12));
    for (const int spanMs : {5, 20, 100, 300, 500, 1000, 2000})
        m_span->addItem(QString::number(spanMs), spanMs);
    m_span->setCurrentIndex(m_span->findData(static_cast<int>(InspectRequest().spanMs)));
    m_bands->addItems({tr("Octaves"), tr("Third octaves")});
    addField(*m_form, tr("Smoothing"), m_smoothing, "view-smoothing",
             tr("Hides detail that is finer than this, in the plot only"));
    addField(*m_form, tr("Span (ms)"), m_span, "view-span",
             tr("Long for the room and the bass, short for the loudspeaker itself"));
    addField(*m_form, tr("Bands"), m_bands, "view-bands",
             tr("Narrower bands tell more, but need a longer decay"));
    setLayout(m_form);
    for (const QComboBox* box : {m_smoothing, m_span, m_bands})
        connect(box, &QComboBox::currentIndexChanged, this, &ViewFields::changed);
}

void ViewFields::showFor(const InspectView& view)
{
    m_form->setRowVisible(m_smoothing, view.has(view_trait::smoothing));
    m_form->setRowVisible(m_span, view.has(view_trait::span));
    m_form->setRowVisible(m_bands, view.has(view_trait::bands));
}

InspectRequest ViewFields::request(const DesignSettings& settings) const
{
    Gate gate = settings.analysis.gate;
    gate.cycles.reset();
    InspectRequest wanted{
        {}, {gate}, m_span->currentData().toDouble(), static_cast<BandWidth>(m_bands->currentIndex())};
    wanted.gatesEveryView = gate.lengthMs != presetSettings(settings.preset).analysis.gate.lengthMs;
    if (const int fraction = m_smoothing->currentData().toInt(); fraction > 0)
        wanted.analysis.smoothing = Stepwise::constant(fraction);
    return wanted;
}

} // namespace polewright
