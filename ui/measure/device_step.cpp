#include "ui/measure/device_step.h"

#include "audio/devices/demo_systems.h"
#include "audio/take/measure_options.h"
#include "ui/measure/calibration_form.h"
#include "ui/widgets/device_box.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>

namespace polewright {

DeviceStep::DeviceStep(const Document& document, MeasureSetup& setup, AudioRunner& runner)
    : m_document(document), m_setup(setup), m_runner(runner), m_output(new QComboBox), m_input(new QComboBox)
{
    const auto wideField = [](const QString& label, QWidget* field, const char* name,
                              const QString& toolTip) {
        QFormLayout* form = makeWideForm();
        addField(*form, label, field, name, toolTip);
        return form;
    };
    auto* playing = new OptionForm(setup, measureOptions());
    m_playing = playing;
    playing->add("output-channel", {{tr("Left and right"), "1,2"},
                                    {tr("Left"), "1"},
                                    {tr("Right"), "2"},
                                    {"3", "3"},
                                    {"4", "4"},
                                    {"5", "5"},
                                    {"6", "6"}});
    playing->add("band",
                 {{tr("Full range"), "full"}, {tr("Subwoofer"), "subwoofer"}, {tr("Tweeter"), "tweeter"}});
    auto* recording = new OptionForm(setup, measureOptions());
    recording->add("input-channel", {{"1", "1"}, {"2", "2"}, {tr("1 and 2"), "1,2"}});
    auto* calibration = new CalibrationForm(setup, runner);
    auto* rescan = new QPushButton(tr("Look for devices again"));
    rescan->setObjectName(QStringLiteral("rescan"));

    QWidget* more = makeMore();
    more->layout()->addWidget(calibration->advancedFields());
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(
        makeExplanation(tr("Choose what plays and what records. They need not be the same device.")));
    column->addLayout(wideField(tr("Output"), m_output, "output",
                                tr("The device that your amplifier or loudspeakers hang on")));
    column->addWidget(playing);
    column->addSpacing(8);
    column->addLayout(wideField(tr("Microphone"), m_input, "input", tr("The device that records")));
    column->addWidget(recording);
    column->addWidget(calibration);
    column->addSpacing(8);
    column->addWidget(rescan);
    column->addWidget(makeAdvanced(more));

    connect(m_output, &QComboBox::activated, this, &DeviceStep::choose);
    connect(m_input, &QComboBox::activated, this, &DeviceStep::choose);
    connect(rescan, &QPushButton::clicked, this, &DeviceStep::scan);
    connect(&setup, &MeasureSetup::settingsChanged, this, &DeviceStep::showChoice);
    connect(&document, &Document::outputsChanged, this, &DeviceStep::followSystem);
    followSystem();
}

QWidget* DeviceStep::makeMore()
{
    const OptionForm::Suggestion off{tr("Off"), "off"};
    auto* form = new OptionForm(m_setup, measureOptions());
    form->add("reference", {off, {tr("Left"), "1"}, {tr("Right"), "2"}});
    form->add("loopback", {off, {"2", "2"}});
    form->add("length", {{"2", "2"}, {"5", "5"}, {"10", "10"}, {"20", "20"}});
    form->add("wake", {{"0", "0"}, {"3", "3"}, {"6", "6"}});
    form->add("decay", {{"2", "2"}, {"4", "4"}, {"8", "8"}});
    form->add("rate",
              {{tr("Automatic"), "auto"}, {"44100", "44100"}, {"48000", "48000"}, {"96000", "96000"}});
    form->add("streams", {{tr("Automatic"), "auto"}, {tr("Separate"), "separate"}});
    auto* more = new QWidget;
    QVBoxLayout* column = makeColumn(*more);
    column->addWidget(form);
    return more;
}

void DeviceStep::scan()
{
    m_runner.runQuietly([this](AudioSystem& audio, const RunControl& /*control*/, const auto& job) {
        job.deliver([this, devices = audio.scan()] { adoptDevices(devices); });
    });
}

void DeviceStep::adoptDevices(std::vector<Device> devices)
{
    const bool isFirstScan = std::exchange(m_scanned, std::move(devices)).empty();
    followSystem();
    MeasureSettings settings = m_setup.settings();
    settings.outputDevice = resolvedDevice(settings.outputDevice, m_devices, Direction::Output);
    settings.inputDevice = resolvedDevice(settings.inputDevice, m_devices, Direction::Input);
    m_setup.setSettings(settings);
    // The demo room lacks most systems' loudspeakers, and its takes would replace those that are there.
    const System& system = m_document.system();
    const bool offersDemo =
        !system.isDescribed() || (system.measurementCount() == 0 && demoSystemFor(system) != nullptr);
    QString warning;
    if (!m_isReady)
        warning = tr("A device that you used last time is not connected. Connect it and look again, or "
                     "choose another.");
    else if (std::ranges::all_of(m_devices, &Device::isSimulated))
        warning = offersDemo ? tr("No sound device was found. Connect one and look again, or measure the "
                                  "simulated demo room.")
                             : tr("No sound device was found. Connect one and look again.");
    if (!isFirstScan || !warning.isEmpty()) // A remembered calibration file may have been reported missing.
        emit m_runner.reported(warning, NoticeKind::Warning);
}

void DeviceStep::followSystem()
{
    m_playing->setHidden(m_document.system().isDescribed());
    if (m_scanned.empty())
        return;
    m_devices = m_scanned;
    if (const DemoSystem* demo = demoSystemFor(m_document.system()))
        m_devices.front() = demo->device();
    MeasureSettings settings = m_setup.settings();
    const std::string demoRoom = m_devices.front().label();
    bool isChanged = false;
    for (std::string* device : {&settings.outputDevice, &settings.inputDevice})
        isChanged |= isDemoRoom(*device) && std::exchange(*device, demoRoom) != demoRoom;
    if (isChanged)
        m_setup.setSettings(settings);
    else
        showChoice();
}

void DeviceStep::choose()
{
    MeasureSettings settings = m_setup.settings();
    const bool isElsewhere = !m_output->currentData().isValid();
    if (!isElsewhere)
        settings.outputDevice = m_output->currentData().toString().toStdString();
    settings.inputDevice = m_input->currentData().toString().toStdString();
    m_setup.setSettings(settings);
    m_setup.setPlayedElsewhere(isElsewhere);
    emit m_runner.reported({}, NoticeKind::Success);
}

void DeviceStep::showChoice()
{
    const bool hasOutput =
        fillDevices(*m_output, m_devices, Direction::Output, m_setup.settings().outputDevice);
    const bool hasInput = fillDevices(*m_input, m_devices, Direction::Input, m_setup.settings().inputDevice);
    m_output->addItem(tr("Another player, from a file"));
    if (m_setup.isPlayedElsewhere())
        m_output->setCurrentIndex(m_output->count() - 1);
    m_isReady = hasInput && (hasOutput || m_setup.isPlayedElsewhere());
}

} // namespace polewright
