#include "ui/widgets/gate_form.h"

#include "core/signal/curve.h"
#include "core/signal/time/gate_options.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QPushButton>

namespace polewright {

GateForm::GateForm(Document& document)
    : m_document(document), m_remove(new QPushButton(tr("Remove the gate")))
{
    auto* lengths = new OptionForm(*this, gateOptions());
    lengths->add("window-lead", {{"1", "1"}, {"20", "20"}});
    lengths->add("window", {{"5", "5"}, {"100", "100"}, {"500", "500"}, {"1000", "1000"}});
    auto* shapes = new OptionForm(*this, gateOptions());
    shapes->add("window-shape");
    shapes->add("window-cycles", {{"5", "5"}, {"15", "15"}});
    m_remove->setObjectName(QStringLiteral("remove-gate"));
    m_remove->setToolTip(tr("The design's window holds again"));
    m_remove->hide();
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(lengths);
    column->addWidget(makeAdvanced(shapes));
    column->addWidget(m_remove);
    connect(m_remove, &QPushButton::clicked, this, [this] { m_document.setGate(m_ids, std::nullopt); });
}

void GateForm::showGatesOf(std::span<const std::shared_ptr<const Measurement>> measurements,
                           const Gate& fallback)
{
    m_ids = mapped(measurements, std::mem_fn(&Measurement::id));
    m_remove->setVisible(
        std::ranges::any_of(measurements, [](const auto& own) { return own->gate.has_value(); }));
    m_gate = measurements.empty() ? fallback : measurements.front()->gate.value_or(fallback);
    emit settingsChanged();
}

} // namespace polewright
