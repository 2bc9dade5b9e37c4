#include "ui/preview/source_form.h"

#include "audio/devices/demo_systems.h"
#include "core/signal/curve.h"
#include "ui/model/paths.h"
#include "ui/widgets/device_box.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"

#include <QFileDialog>

#include <functional>

namespace polewright {
namespace {

/// An item of the list of sources. A live input's has its device's label as well.
enum SourceKind : std::uint8_t { PinkNoise, OpenedFile, AnotherFile, LiveInput };
constexpr int inputLabelRole = Qt::UserRole + 1;

} // namespace

SourceForm::SourceForm(PreviewPlayer& player, const MeasureSetup& setup)
    : m_player(player), m_setup(setup), m_source(new QComboBox), m_output(new QComboBox), m_hint(new Notice)
{
    QFormLayout* form = makeWideForm(); // Files and devices have long names.
    setLayout(form);
    addField(*form, tr("Sound"), m_source, "source",
             tr("Your music, pink noise, or whatever comes in at an input"));
    addField(*form, tr("Output"), m_output, "listen-output",
             tr("The device that your loudspeakers or headphones hang on"));
    form->addRow(m_hint);
    showChoice();

    connect(&player, &PreviewPlayer::changed, this, [this] {
        if (!m_devices.empty() && m_measuredDevice != m_player.measuredDevice())
            followDemoSystem();
    });
    connect(m_source, &QComboBox::activated, this, &SourceForm::chooseSource);
    connect(m_output, &QComboBox::activated, this, [this] {
        PreviewSettings settings = m_player.settings();
        if (!m_output->currentData().isValid()) {
            scan();
            return;
        }
        settings.outputDevice = m_output->currentData().toString().toStdString();
        m_player.setSettings(settings);
        showChoice();
    });
}

void SourceForm::scan()
{
    m_player.stop();
    m_player.runner().runQuietly([this](AudioSystem& audio, const RunControl& /*control*/, const auto& job) {
        job.deliver([this, devices = audio.scan()] {
            m_devices = devices;
            PreviewSettings settings = m_player.settings();
            // Measuring the demo room is no reason to listen to silence.
            const std::string& measured = m_setup.settings().outputDevice;
            if (settings.outputDevice.empty() && !measured.starts_with(simulatedHostApi))
                settings.outputDevice = measured;
            settings.outputDevice = resolvedDevice(settings.outputDevice, m_devices, Direction::Output);
            m_player.setSettings(settings);
            followDemoSystem();
        });
    });
}

void SourceForm::followDemoSystem()
{
    m_measuredDevice = m_player.measuredDevice();
    const std::vector<Device> demos = mapped(demoSystems, std::mem_fn(&DemoSystem::device));
    const auto demo = std::ranges::find(demos, m_measuredDevice, &Device::label);
    if (demo != demos.end() && std::ranges::count(m_devices, m_measuredDevice, &Device::label) == 0)
        m_devices.insert(m_devices.begin(), *demo);
    if (PreviewSettings settings = m_player.settings(); settings.outputDevice.starts_with(simulatedHostApi) &&
                                                        m_measuredDevice.starts_with(simulatedHostApi)) {
        settings.outputDevice = m_measuredDevice;
        m_player.setSettings(settings);
    }
    showChoice();
}

void SourceForm::openMusic(const QString& file)
{
    if (!file.isEmpty()) {
        m_file = file;
        m_player.setSettings({m_player.settings().outputDevice, toPath(file)});
    }
    showChoice();
}

void SourceForm::chooseSource()
{
    const int kind = m_source->currentData().toInt();
    if (kind == OpenedFile || kind == AnotherFile) {
        openMusic(kind == OpenedFile
                      ? m_file
                      : QFileDialog::getOpenFileName(
                            this, tr("Open music"), m_file,
                            tr("Music (*.wav *.flac *.ogg *.opus *.mp3 *.aif *.aiff);;All files (*)")));
        return;
    }
    m_player.setSettings({m_player.settings().outputDevice,
                          {},
                          m_source->currentData(inputLabelRole).toString().toStdString()});
    showChoice();
}

void SourceForm::showChoice()
{
    const PreviewSettings& settings = m_player.settings();
    m_source->clear();
    m_source->addItem(tr("Pink noise"), PinkNoise);
    if (!m_file.isEmpty())
        m_source->addItem(QFileInfo(m_file).fileName(), OpenedFile);
    m_source->setCurrentIndex(settings.file.empty() ? 0 : 1);
    m_source->addItem(tr("Open music…"), AnotherFile);
    for (const Device& device : m_devices) {
        if (device.inputChannels == 0 || (device.isSimulated && device.label() != settings.inputDevice))
            continue;
        m_source->addItem(tr("Live: %1").arg(QString::fromStdString(device.name)), LiveInput);
        m_source->setItemData(m_source->count() - 1, QString::fromStdString(device.label()), inputLabelRole);
        if (device.label() == settings.inputDevice)
            m_source->setCurrentIndex(m_source->count() - 1);
    }
    widenList(*m_source);
    m_isReady = fillDevices(*m_output, m_devices, Direction::Output, settings.outputDevice);
    m_output->addItem(tr("Look for devices again"));

    QString hint;
    if (settings.outputDevice.starts_with(simulatedHostApi))
        hint = tr("This device is simulated, and makes no sound.");
    else if (!settings.inputDevice.empty())
        hint = tr("A microphone that hears the loudspeakers will howl. Raise the volume slowly.");
    m_hint->report(hint, Notice::Kind::Warning);
    emit changed();
}

} // namespace polewright
