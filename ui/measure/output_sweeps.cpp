#include "ui/measure/output_sweeps.h"

#include "audio/take/measure_options.h"
#include "core/signal/frequency/band_text.h"
#include "ui/measure/output_list.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QVBoxLayout>

namespace polewright {
namespace {

Output withSweepBand(Output output, std::string_view text)
{
    output.sweepBand = parseBand(text);
    const Band band = output.measuringBand();
    if (output.sweepBand && band.lowHz > output.sweepBand->lowHz)
        throw UsageError(
            "%1 is safe only from %2 Hz. Start there, or change its safe band on the System page.",
            output.name, band.lowHz);
    if (band.lowHz < 5 || band.highHz > 100'000 || band.octaves() < 1)
        throw UsageError("A band spans an octave or more, between %1 and %2 Hz.", 5, 100'000);
    return output;
}

} // namespace

OutputSweeps::OutputSweeps(Document& document, MeasureSetup& setup)
    : m_document(document),
      m_setup(setup),
      m_list(makeOutputList("output-sweeps", {tr("Output"), tr("Hz"), tr("dBFS")})),
      m_form(new OptionForm(setup, measureOptions()))
{
    m_list->setRootIsDecorated(false);
    m_form->add({"own-band", QT_TR_NOOP("Its band (Hz)"), "LO:HI|auto",
                 QT_TR_NOOP("Automatic follows its role. Nothing is played below its safe band"),
                 [this] { return formatBand(chosen().sweepBand); },
                 [this](std::string_view text) { change(withSweepBand(chosen(), text)); }},
                {});
    m_form->add({"own-level", QT_TR_NOOP("Its level (dBFS)"), "DBFS|auto",
                 QT_TR_NOOP("Automatic is the level above"),
                 [this] { return formatNumberOr("auto", chosen().sweepLevelDbfs); },
                 [this](std::string_view text) {
                     Output output = chosen();
                     output.sweepLevelDbfs = parseNumberOr("auto", text, {SweepSettings::quietestDbfs, 0});
                     change(output);
                 }},
                {{"-40", "-40"}, {"-30", "-30"}, {"-20", "-20"}});
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_list);
    column->addWidget(m_form);
    refresh();

    connect(m_list, &QTreeWidget::currentItemChanged, m_form, &OptionForm::storeChanged);
    connect(&document, &Document::outputsChanged, this, &OutputSweeps::refresh);
    connect(&setup, &MeasureSetup::settingsChanged, this, &OutputSweeps::refresh);
}

Output OutputSweeps::chosen() const
{
    const std::vector<Output>& outputs = m_document.system().outputs;
    const int row = m_list->currentIndex().row();
    return row >= 0 && row < std::ssize(outputs) ? outputs[row] : Output();
}

void OutputSweeps::change(const Output& output)
{
    System system = m_document.system();
    if (output.id == 0 || system.output(output.id) == output)
        return;
    system.output(output.id) = output;
    m_document.setSystem(system);
}

void OutputSweeps::refresh()
{
    const std::vector<Output>& outputs = m_document.system().outputs;
    const auto count = static_cast<int>(outputs.size());
    setRowCount(*m_list->invisibleRootItem(), count);
    for (int row = 0; row < count; ++row) {
        const Output& output = outputs[row];
        const Band band = output.measuringBand();
        const double levelDbfs = output.sweepLevelDbfs.value_or(m_setup.settings().programme.sweep.levelDbfs);
        QTreeWidgetItem& item = *m_list->topLevelItem(row);
        item.setText(0, titleOf(output));
        item.setText(1, QStringLiteral("%1–%2").arg(band.lowHz).arg(band.highHz));
        item.setText(2, QString::number(levelDbfs));
    }
    if (m_list->currentItem() == nullptr)
        m_list->setCurrentItem(m_list->topLevelItem(0));
    fitToRows(*m_list, count);
    emit m_form->storeChanged();
}

} // namespace polewright
