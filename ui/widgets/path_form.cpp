#include "ui/widgets/path_form.h"

#include "audio/runs/system_run.h"
#include "audio/take/measure_options.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace polewright {

PathForm::PathForm(const Document& document, MeasureSetup& setup,
                   std::initializer_list<const char*> inputOptions)
    : m_document(document),
      m_setup(setup),
      m_devices(makeExplanation({})),
      m_form(makeForm()),
      m_output(new QComboBox),
      m_channel(new QSpinBox),
      m_playing(new OptionForm(setup, measureOptions()))
{
    auto* choose = new QPushButton(tr("Choose the devices…"));
    m_devices->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    addField(*m_form, tr("Loudspeaker"), m_output, "path-output",
             tr("It is played only in its own band, and no louder than its own level"));
    m_channel->setRange(1, 64);
    addField(*m_form, tr("Output channel"), m_channel, "path-channel",
             tr("In stereo, 1 is left and 2 is right"));
    m_playing->add("band");
    m_playing->add("level", {{"-40", "-40"}, {"-30", "-30"}, {"-20", "-20"}, {"-12", "-12"}});
    for (const char* name : inputOptions)
        m_playing->add(name, {{"1", "1"}, {"2", "2"}});
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_devices);
    column->addWidget(choose);
    column->addLayout(m_form);
    column->addWidget(m_playing);
    follow();
    connect(choose, &QPushButton::clicked, this, &PathForm::devicesWanted);
    connect(&setup, &MeasureSetup::settingsChanged, this, &PathForm::follow);
    connect(&document, &Document::outputsChanged, this, &PathForm::follow);
}

void PathForm::follow()
{
    const MeasureSettings& own = m_setup.settings();
    const QString input = QString::fromStdString(own.inputDevice);
    const QString output =
        own.outputDevice.empty() ? tr("another player") : QString::fromStdString(own.outputDevice);
    m_devices->setText(input.isEmpty() ? tr("No devices are chosen yet.")
                                       : tr("Out: %1\nIn: %2").arg(output, input));
    const bool isDescribed = m_document.system().isDescribed();
    setItems(*m_output, outputNames(m_document.system().outputs));
    m_form->setRowVisible(m_output, isDescribed);
    m_form->setRowVisible(m_channel, !isDescribed);
    m_playing->showOnly([=](std::string_view name) { return !isDescribed || name != "band"; });
}

MeasureSettings PathForm::settings() const
{
    if (m_setup.settings().inputDevice.empty())
        throw Error("First choose the output and the microphone under Measure.");
    const std::vector<Output>& outputs = m_document.system().outputs;
    const int place = m_output->currentIndex();
    MeasureSettings settings = m_setup.completeSettings();
    settings.programme.channels = {m_channel->value()};
    return settingsForOneOutput(m_document.system(),
                                place >= 0 && place < std::ssize(outputs) ? outputs[place].id : 0,
                                std::move(settings));
}

} // namespace polewright
