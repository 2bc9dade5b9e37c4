#include "ui/measure/position_step.h"

#include "audio/devices/demo_systems.h"
#include "audio/runs/sweep_run.h"
#include "audio/take/measure_options.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/reports/sweep_report.h"
#include "ui/measure/sweep_file_panel.h"
#include "ui/measure/take_names.h"
#include "ui/model/paths.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QVBoxLayout>

namespace polewright {
namespace {

QString placementAdvice(int position)
{
    const QStringList places{QObject::tr("where your head would be"),
                             QObject::tr("about 30 cm to the left of the first spot"),
                             QObject::tr("about 30 cm to the right of the first spot"),
                             QObject::tr("about 30 cm in front of the first spot, a little lower"),
                             QObject::tr("about 30 cm behind the first spot, a little higher")};
    return places.value(position - 1, QObject::tr("at another spot where someone listens"));
}

} // namespace

PositionStep::PositionStep(Document& document, MeasureSetup& setup, AudioRunner& runner)
    : m_document(document),
      m_setup(setup),
      m_runner(runner),
      m_explanation(makeExplanation({})),
      m_signal(new QComboBox),
      m_notes(new QLineEdit),
      m_files(new SweepFilePanel(setup, runner))
{
    m_signal->addItems({tr("Sweep"), tr("Pink noise")});
    m_notes->setMaxLength(1000);
    QFormLayout* first = makeForm();
    addField(*first, tr("Test signal"), m_signal, "signal",
             tr("A sweep measures one spot. Pink noise shows the response live, and averages it as you move "
                "the microphone"));
    auto* options = new OptionForm(setup, measureOptions());
    options->add("countdown", {{tr("None"), "0"}, {"5", "5"}, {"15", "15"}, {"30", "30"}});
    options->add("repeats", {{"1", "1"}, {"2", "2"}, {"4", "4"}});
    QFormLayout* last = makeForm();
    addField(*last, tr("Notes"), m_notes, "notes",
             tr("Kept with the next take, such as \"sofa, left seat\""));

    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_explanation);
    column->addLayout(first);
    column->addWidget(options);
    column->addLayout(last);
    column->addWidget(m_files);
    refresh();

    connect(m_signal, &QComboBox::currentIndexChanged, this, &PositionStep::refresh);
    connect(m_files, &SweepFilePanel::changed, this, &PositionStep::refresh);
    connect(m_files, &SweepFilePanel::recordingChosen, this, &PositionStep::openRecording);
    connect(&runner, &AudioRunner::stateChanged, this, &PositionStep::refresh);
    connect(&setup, &MeasureSetup::settingsChanged, this, &PositionStep::refresh);
    connect(&document, &Document::outputsChanged, this, &PositionStep::refresh);
}

bool PositionStep::usesNoise() const
{
    return m_signal->currentIndex() == 1;
}

bool PositionStep::lacksSweepFile() const
{
    return m_setup.isPlayedElsewhere() && !usesNoise() && !m_files->hasFile();
}

int PositionStep::nextPosition() const
{
    const MeasureSettings& settings = m_setup.settings();
    const auto has = [](const Output& loudspeaker, int position) {
        return std::ranges::any_of(loudspeaker.measurements, [&](const auto& take) {
            return QString::fromStdString(take->name).section(',', 0, 0) == positionName(position);
        });
    };
    const auto isTaken = [&](int position) {
        const std::vector<Output>& all = m_document.measuredOutputs();
        if (m_setup.isPlayedElsewhere()) // The file decides which loudspeakers play.
            return std::ranges::any_of(all,
                                       [&](const Output& loudspeaker) { return has(loudspeaker, position); });
        return std::ranges::all_of(settings.programme.channels, [&](int channel) {
            const QString name = loudspeakerName(channel, settings.programme.sweep.band,
                                                 settings.inputDevice.starts_with(simulatedHostApi));
            const auto found = std::ranges::find(all, name, [](const Output& own) { return titleOf(own); });
            return found != all.end() && has(*found, position);
        });
    };
    int position = 1;
    while (isTaken(position))
        ++position;
    return position;
}

MeasureSettings PositionStep::beginTake(int position)
{
    m_position = position;
    m_verdicts.clear();
    m_isDoubtful = false;
    MeasureSettings settings = m_setup.completeSettings();
    settings.notes = m_notes->text().toStdString();
    // The demo room's inputs are its seats, so this moves the microphone.
    if (isDemoRoom(settings.inputDevice) && settings.recordedChannels() == std::vector{1})
        settings.inputChannels = {demoInputAt(position)};
    return settings;
}

void PositionStep::measurePosition(int position)
{
    const MeasureSettings settings = beginTake(position);
    if (usesNoise()) {
        measureWithNoise(settings);
        return;
    }
    m_runner.run([this, settings, programme = m_files->referredProgramme()](
                     AudioSystem& audio, const RunControl& control, const auto& job) {
        const auto hand = [&](const std::vector<SweepResult>& results) {
            job.deliver([this, results] { addResults(results); });
        };
        if (settings.outputDevice.empty())
            hand(measurePlayedElsewhere(audio, settings, *programme, control));
        else
            measure(audio, settings, control, hand);
    });
}

void PositionStep::measureWithNoise(const MeasureSettings& settings)
{
    m_runner.run([this, settings, isWanted = m_isAverageWanted](AudioSystem& audio, const RunControl& control,
                                                                const auto& job) {
        constexpr double longestSeconds = 120;
        MeasureSettings one = settings;
        for (const int channel : settings.programme.channels) {
            one.programme.channels = {channel};
            bool hasBegun = false;
            const Measurement average =
                analysePinkNoise(audio, one, longestSeconds, control, [&](const AnalyserView& view) {
                    job.deliver([this, view] { emit analysed(view); });
                    if (!std::exchange(hasBegun, true))
                        *isWanted = false; // An earlier click was for another loudspeaker.
                    return !*isWanted;
                });
            job.deliver([this, average, channel] {
                addTake(average, channel,
                        average.take.warnings.empty() ? tr("Good. The average is kept.") : tr("Doubtful."));
            });
            if (settings.outputDevice.empty())
                return; // The other player decides which loudspeaker it is.
        }
    });
}

void PositionStep::openRecording(const QString& file)
{
    MeasureSettings settings = beginTake(nextPosition());
    for (InputCalibration& calibration : settings.calibrations)
        calibration = {calibration.microphone}; // Another recorder has its own gain and its own card.
    m_runner.run([this, file, settings, programme = m_files->referredProgramme()](
                     AudioSystem& /*audio*/, const RunControl& control, const auto& job) {
        control.onProgress({Message("Analysing")});
        settings.requireConsistent();
        std::vector<Signal> channels = readSounds(toPath(file), settings.recordedChannels());
        try {
            job.deliver([this, results = analyseChannels({std::move(channels)}, *programme, settings,
                                                         Playings::LoudspeakersInTurn,
                                                         control.cancellation)] { addResults(results); });
        } catch (const Error& error) {
            throw Error("%1: %2", toPath(file), error.what());
        }
    });
}

void PositionStep::addResults(const std::vector<SweepResult>& results)
{
    // A file of one sweep does not say which loudspeaker it was heard from, so they count in turn.
    const std::size_t microphones = m_setup.settings().inputChannels.size();
    for (std::size_t i = 0; i < results.size(); ++i) {
        const int channel = results[i].measurement.take.outputChannel;
        addTake(results[i].measurement, channel > 0 ? channel : static_cast<int>(i / microphones) + 1,
                QString::fromStdString(verdictText(results[i])));
    }
}

void PositionStep::addTake(Measurement measurement, int channel, const QString& verdict)
{
    const QString loudspeaker = loudspeakerName(channel, measurement.take.band, measurement.isSimulated);
    const QString name =
        m_setup.settings().inputChannels.size() > 1
            ? tr("%1, input %2").arg(positionName(m_position)).arg(measurement.take.inputChannel)
            : positionName(m_position);
    QStringList words{tr("%1, %2:").arg(loudspeaker, name), verdict};
    for (const std::string& warning : measurement.take.warnings)
        words << QString::fromStdString(warning);
    m_verdicts << words.join(' ');
    m_isDoubtful = m_isDoubtful || !measurement.take.warnings.empty();
    measurement.name = name.toStdString();
    m_document.setMeasurement(loudspeaker, std::move(measurement));
    emit m_runner.reported(m_verdicts.join('\n'), m_isDoubtful ? NoticeKind::Warning : NoticeKind::Success);
}

void PositionStep::refresh()
{
    const int position = m_runner.isRunning() ? m_position : nextPosition();
    m_explanation->setText(
        usesNoise() ? tr("Once the noise plays, move the microphone slowly around the space of your head for "
                         "half a minute. Then keep the average.")
                    : tr("For position %1, put the microphone %2, and keep still and quiet.\n\nThree to five "
                         "positions give an equalizer that suits more than one spot.")
                          .arg(position)
                          .arg(placementAdvice(position)));
    m_files->setVisible(m_setup.isPlayedElsewhere() && !usesNoise());
    emit changed();
}

} // namespace polewright
