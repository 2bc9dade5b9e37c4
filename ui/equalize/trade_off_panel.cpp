#include "ui/equalize/trade_off_panel.h"

#include "core/io/reports/bass_summary.h"
#include "ui/figures/system_scenes.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"
#include "ui/widgets/rows_table.h"

#include <QCheckBox>
#include <QSlider>

namespace polewright {

TradeOffPanel::TradeOffPanel(Document& document)
    : m_document(document),
      m_plot(new ResponsePlot(tr("Evenness against lost output"))),
      m_slider(new QSlider(Qt::Horizontal)),
      m_automatic(new QCheckBox(tr("Automatic"))),
      m_table(new RowsTable("bass-figures", tr("How even the bass is")))
{
    m_slider->setObjectName(QStringLiteral("spend"));
    m_slider->setAccessibleName(tr("Output to spend (dB)"));
    m_slider->setTickPosition(QSlider::TicksBelow);
    m_slider->setPageStep(1);
    m_automatic->setObjectName(QStringLiteral("spend-automatic"));
    m_automatic->setToolTip(
        tr("Takes the design that does best at the measured seats and at those left out"));
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    row->addWidget(new QLabel(tr("Louder")));
    row->addWidget(m_slider, 1);
    row->addWidget(new QLabel(tr("More even")));
    row->addSpacing(12);
    row->addWidget(m_automatic);
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_plot, 1);
    column->addLayout(row);
    column->addWidget(m_table);
    connect(m_slider, &QSlider::valueChanged, this, [this](int step) { spend(step); });
    connect(m_automatic, &QCheckBox::clicked, this, [this](bool isOn) {
        spend(isOn ? std::nullopt : std::optional<std::size_t>(m_slider->value()));
    });
}

bool TradeOffPanel::suits(const ShownSystem& shown) const
{
    return shown.bass && !shown.task.system.bass.isReceiver && !shown.task.system.subwoofers().empty();
}

void TradeOffPanel::display(const SumChoice& choice)
{
    m_bass = choice.shown->bass.value_or(BassFigures());
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, static_cast<int>(m_bass.tradeOff.size()) - 1);
    if (!m_slider->isSliderDown())
        m_slider->setValue(static_cast<int>(m_bass.step));
    m_automatic->setChecked(!choice.shown->task.system.bass.spentDb);
    m_plot->setScene(tradeOffScene(m_bass));
    m_table->setRows(bassRows(m_bass));
    m_table->fitHeight(3);
}

void TradeOffPanel::spend(std::optional<std::size_t> step)
{
    System system = m_document.system();
    system.bass.spentDb =
        step ? std::optional(std::round(1000 * m_bass.tradeOff.at(*step).lossDb) / 1000) : std::nullopt;
    m_automatic->setChecked(!step);
    m_document.setSystem(system);
}

} // namespace polewright
