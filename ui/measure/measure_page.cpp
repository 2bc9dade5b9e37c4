#include "ui/measure/measure_page.h"

#include "core/io/measurement_file.h"
#include "ui/figures/response_scenes.h"
#include "ui/model/paths.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QFileDialog>
#include <QProgressBar>
#include <QSpinBox>

namespace polewright {
namespace {

constexpr int channelCountRole = Qt::UserRole + 1;

QSpinBox* makeSpinBox(double lowest, double highest, double value)
{
    auto* box = new QSpinBox;
    box->setRange(static_cast<int>(lowest), static_cast<int>(highest));
    box->setValue(static_cast<int>(value));
    return box;
}

/// Keeps the device that was chosen if it is still there, or else takes the system's default.
void fillDevices(QComboBox& box, const std::vector<Device>& devices, Direction direction)
{
    QVariant chosen = box.currentData();
    box.clear();
    for (const Device& device : devices) {
        if (channelsOf(device, direction) == 0)
            continue;
        const QString label = QString::fromStdString(device.label());
        box.addItem(device.isSimulated ? QString::fromStdString(device.name) : label, label);
        box.setItemData(box.count() - 1, channelsOf(device, direction), channelCountRole);
        if (!chosen.isValid() &&
            (direction == Direction::Input ? device.isDefaultInput : device.isDefaultOutput))
            chosen = label;
    }
    box.setCurrentIndex(-1);
    box.setCurrentIndex(std::max(box.findData(chosen), 0));
    box.view()->setMinimumWidth(box.view()->sizeHintForColumn(0) + 20);
}

} // namespace

MeasurePage::MeasurePage(Document& document)
    : m_document(document),
      m_output(new QComboBox),
      m_outputChannel(makeSpinBox(1, 1, 1)),
      m_input(new QComboBox),
      m_inputChannel(makeSpinBox(1, 1, 1)),
      m_calibrationChoice(new QComboBox),
      m_loudspeaker(new QComboBox),
      m_level(makeSpinBox(SweepSettings::quietestDbfs, 0, SweepSettings().levelDbfs)),
      m_length(makeSpinBox(SweepSettings::shortestSeconds, SweepSettings::longestSeconds,
                           SweepSettings().durationSeconds)),
      m_rate(new QComboBox),
      m_settings(makeSettings()),
      m_notice(new Notice),
      m_progress(new QProgressBar),
      m_start(makeMainButton({})),
      m_next(new QPushButton(tr("Next: inspect")))
{
    const PageLayout layout =
        layOutPage(*this, tr("Measure"),
                   tr("Put the microphone where your head would be, and turn the volume down before the "
                      "first sweep. Measure again at nearby spots to suit more than one seat."));
    auto* plot = new ResponsePlot;
    layout.centre->addWidget(m_notice);
    layout.centre->addWidget(plot, 1);
    layout.settings->addWidget(m_settings);
    m_start->setObjectName(QStringLiteral("measure"));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_progress, m_start, m_next})
        layout.actions->addWidget(widget);
    showState();

    connect(m_start, &QPushButton::clicked, this, &MeasurePage::startOrStop);
    connect(m_next, &QPushButton::clicked, this, &MeasurePage::finished);
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { m_notice->report(message); });
    connect(&m_jobs, &BackgroundJobs::busyChanged, this, &MeasurePage::showState);
    connect(&document, &Document::loudspeakersChanged, this, [this, plot] {
        showState();
        if (const Loudspeaker* current = m_document.current())
            plot->computeScene([loudspeaker = *current] {
                return magnitudeScene(loudspeaker.measurements(), {.smoothing = Stepwise::constant(6)});
            });
        else
            plot->setScene(emptyLevelScene());
    });
}

QWidget* MeasurePage::makeSettings()
{
    m_loudspeaker->setEditable(true);
    m_loudspeaker->addItems({tr("Left"), tr("Right"), tr("Centre"), tr("Subwoofer")});
    m_calibrationChoice->addItems({tr("None"), tr("From a file…")});
    m_rate->addItem(tr("Automatic"));
    for (const int rateHz : {44'100, 48'000, 88'200, 96'000, 192'000})
        m_rate->addItem(QString::number(rateHz), rateHz);
    auto* rescan = new QPushButton(tr("Look for devices again"));

    QFormLayout* form = makeForm();
    addField(*form, tr("Output"), m_output, "output",
             tr("The device that your amplifier or loudspeakers hang on"));
    addField(*form, tr("Output channel"), m_outputChannel, "output-channel",
             tr("In stereo, 1 is left and 2 is right"));
    addField(*form, tr("Loudspeaker"), m_loudspeaker, "loudspeaker",
             tr("A name for it. Measurements under one name are averaged"));
    addField(*form, tr("Microphone"), m_input, "input", tr("The device that records"));
    addField(*form, tr("Input channel"), m_inputChannel, "input-channel",
             tr("The microphone's channel. In the demo room, the seat"));
    addField(*form, tr("Calibration"), m_calibrationChoice, "calibration",
             tr("The file that came with the microphone, to take out its own colour"));
    addField(*form, tr("Level (dBFS)"), m_level, "level",
             tr("How loud the sweep is. Aim for the loudness of ordinary music"));
    QFormLayout* more = makeForm();
    addField(*more, tr("Sweep length (s)"), m_length, "length", tr("A longer sweep overcomes more noise"));
    addField(*more, tr("Sample rate (Hz)"), m_rate, "measure-rate", tr("48000 where the device offers it"));
    auto* advanced = new QWidget;
    advanced->setLayout(more);
    form->addRow(rescan);
    form->addRow(makeAdvanced(advanced));

    for (const auto& [device, channel] :
         {std::pair(m_output, m_outputChannel), std::pair(m_input, m_inputChannel)}) {
        connect(device, &QComboBox::currentIndexChanged, this,
                [device = device, channel = channel](int index) {
                    if (index >= 0)
                        channel->setMaximum(std::max(device->currentData(channelCountRole).toInt(), 1));
                });
    }
    connect(m_outputChannel, &QSpinBox::valueChanged, this, [this](int channel) {
        m_loudspeaker->setCurrentText(channel <= 2 ? m_loudspeaker->itemText(channel - 1)
                                                   : tr("Channel %1").arg(channel));
    });
    connect(m_calibrationChoice, &QComboBox::activated, this, &MeasurePage::chooseCalibration);
    connect(rescan, &QPushButton::clicked, this, &MeasurePage::scanDevices);

    auto* settings = new QWidget;
    settings->setLayout(form);
    return settings;
}

void MeasurePage::showEvent(QShowEvent* /*event*/)
{
    if (m_output->count() == 0 && !m_jobs.isBusy())
        scanDevices();
}

void MeasurePage::scanDevices()
{
    m_jobs.add(
        [this](const auto& job) { job.deliver([this, devices = m_audio.scan()] { showDevices(devices); }); });
}

void MeasurePage::showDevices(const std::vector<Device>& devices)
{
    fillDevices(*m_output, devices, Direction::Output);
    fillDevices(*m_input, devices, Direction::Input);
    const bool hasRealDevice = !std::ranges::all_of(devices, &Device::isSimulated);
    m_notice->report(hasRealDevice ? QString()
                                   : tr("No sound device was found. Connect one and look again, or measure "
                                        "the simulated demo room."),
                     Notice::Kind::Warning);
}

void MeasurePage::chooseCalibration()
{
    const bool wantsFile = m_calibrationChoice->currentIndex() == 1;
    if (!wantsFile) {
        m_calibration.reset();
        m_calibrationChoice->setItemText(1, tr("From a file…"));
        return;
    }
    m_calibrationChoice->setCurrentIndex(m_calibration ? 1 : 0); // Until the file has been read.
    const QString file = QFileDialog::getOpenFileName(this, tr("Open a microphone calibration"), {},
                                                      tr("Tables (*.txt *.cal *.frd *.csv);;All files (*)"));
    if (!file.isEmpty())
        loadCalibration(file);
}

void MeasurePage::loadCalibration(const QString& file)
{
    m_notice->dismiss();
    m_jobs.add([this, file](const auto& job) {
        job.deliver([this, calibration = readCalibration(toPath(file))] {
            m_calibration = calibration;
            m_calibrationChoice->setItemText(1, QString::fromStdString(calibration.name));
            m_calibrationChoice->setCurrentIndex(1);
        });
    });
}

void MeasurePage::startOrStop()
{
    if (m_isMeasuring) {
        m_jobs.cancel();
        m_notice->report(tr("Stopped. Nothing was added."), Notice::Kind::Warning);
        return;
    }
    const MeasureSettings settings{.outputDevice = m_output->currentData().toString().toStdString(),
                                   .inputDevice = m_input->currentData().toString().toStdString(),
                                   .outputChannel = m_outputChannel->value(),
                                   .inputChannel = m_inputChannel->value(),
                                   .sampleRateHz = m_rate->currentIndex() > 0
                                                       ? std::optional(m_rate->currentData().toDouble())
                                                       : std::nullopt,
                                   .sweep = {.durationSeconds = static_cast<double>(m_length->value()),
                                             .levelDbfs = static_cast<double>(m_level->value())},
                                   .calibration = m_calibration};
    const QString typedName = m_loudspeaker->currentText().trimmed();
    m_notice->dismiss();
    m_progress->setValue(0);
    m_isMeasuring = true;
    m_jobs.add([this, settings, name = typedName.isEmpty() ? tr("Loudspeaker") : typedName](const auto& job) {
        const MeasureResult result = measure(m_audio, settings, job.cancellation(), [&](double share) {
            job.deliver([this, share] { m_progress->setValue(static_cast<int>(100 * share)); });
        });
        job.deliver([this, name, result] { addResult(name, result); });
    });
}

void MeasurePage::addResult(const QString& loudspeaker, const MeasureResult& result)
{
    // A simulated position must never be averaged with a real one.
    const QString name = result.isSimulated ? tr("%1 (simulated)").arg(loudspeaker) : loudspeaker;
    const auto existing = std::ranges::find(m_document.loudspeakers(), name, &Loudspeaker::name);
    const QString position =
        tr("Position %1")
            .arg(existing != m_document.loudspeakers().end() ? existing->positions.size() + 1 : 1);
    const Deconvolution& found = result.deconvolution;
    m_document.addPosition(name, {position.toStdString(), found.response, result.isSimulated});

    QStringList lines{tr("%1 of %2 is measured. The recording peaks at %3 dBFS, and the response stands %4 "
                         "dB above the noise.")
                          .arg(position, name, QString::number(found.recordingPeakDbfs, 'f', 0),
                               QString::number(found.peakToNoiseDb, 'f', 0))};
    for (const Message& warning : found.warnings)
        lines << QString::fromStdString(warning.text());
    m_notice->report(lines.join('\n'),
                     found.warnings.empty() ? Notice::Kind::Success : Notice::Kind::Warning);
}

void MeasurePage::showState()
{
    m_isMeasuring = m_isMeasuring && m_jobs.isBusy();
    m_settings->setEnabled(!m_jobs.isBusy());
    m_progress->setVisible(m_isMeasuring);
    m_start->setText(m_isMeasuring ? tr("Stop") : tr("Play the sweep and measure"));
    m_start->setEnabled(m_isMeasuring || (!m_jobs.isBusy() && m_output->count() > 0));
    m_next->setEnabled(m_document.current() != nullptr);
}

} // namespace polewright
