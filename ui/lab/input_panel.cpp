#include "ui/lab/input_panel.h"

#include "audio/runs/music_run.h"
#include "core/io/lab/lab_files.h"
#include "core/io/measurement/measurement_file.h"
#include "ui/model/paths.h"
#include "ui/model/project_paths.h"
#include "ui/widgets/page_layout.h"

#include <QFileDialog>

#include <functional>

namespace polewright {
namespace {

LabInput modelInputOf(const std::shared_ptr<const Measurement>& measurement)
{
    return {measurement->name, {{1, 1, measurement}}};
}

/// With one of its two sounds replaced.
LabInput withSound(LabInput input, const LabPath& sound)
{
    std::erase_if(input.paths, [&](const LabPath& path) { return path.source == sound.source; });
    input.paths.insert(sound.source == 1 ? input.paths.begin() : input.paths.end(), sound);
    input.name = input.paths.front().measurement->name +
                 (input.paths.size() > 1 ? " → " + input.paths.back().measurement->name : "");
    return input;
}

} // namespace

InputPanel::InputPanel(LabDraft& draft, const Document& document, const MeasureSetup& setup,
                       AudioRunner& recorder, BackgroundJobs& reading)
    : m_draft(draft), m_document(document), m_reading(reading)
{
    makeColumn(*this);
    if (draft.is(LabToolKind::Model)) {
        offerFile(tr("Open a response…"), [](const auto& path, const LabInput& /*before*/) {
            return modelInputOf(std::make_shared<const Measurement>(readMeasurement(path)));
        });
        offerProject(tr("Take the current loudspeaker"),
                     [&document] { return modelInputOf(document.current()->measurements.front()); });
    } else if (draft.is(LabToolKind::Convert)) {
        offerFile(tr("Open coefficients…"),
                  [](const auto& path, const LabInput& /*before*/) { return readFilterText(path); });
    } else if (draft.is(LabToolKind::Mimo)) {
        offerFile(tr("Open a table of paths…"),
                  [](const auto& path, const LabInput& /*before*/) { return readPathTable(path); });
        offerProject(tr("Take the project's loudspeakers"), [&document] { return projectPathsOf(document); });
    } else if (draft.is(LabToolKind::Identify)) {
        offerSounds(setup, recorder);
    }
    QLabel* name = makeExplanation({});
    layout()->addWidget(name);
    const auto showName = [name, &draft] {
        name->setText(QString::fromStdString(draft.work().input.name));
        name->setHidden(name->text().isEmpty());
    };
    showName();
    connect(&draft, &LabDraft::settingsChanged, this, showName);
}

QPushButton* InputPanel::offer(const QString& text, const std::function<void()>& act)
{
    auto* button = new QPushButton(text);
    layout()->addWidget(button);
    connect(button, &QPushButton::clicked, this, act);
    return button;
}

void InputPanel::offerFile(const QString& text,
                           const std::function<LabInput(const std::filesystem::path&, LabInput)>& read)
{
    offer(text, [this, text, read] {
        const QString file = QFileDialog::getOpenFileName(this, QString(text).remove(QStringLiteral("…")));
        if (file.isEmpty())
            return;
        m_reading.add([draft = &m_draft, read, file, before = m_draft.work().input](const auto& job) {
            job.deliver([draft, input = read(toPath(file), before)] { draft->setInput(input); });
        });
    });
}

void InputPanel::offerProject(const QString& text, const std::function<LabInput()>& take)
{
    QPushButton* button = offer(text, [this, take] { m_draft.setInput(take()); });
    const auto enable = [this, button] { button->setEnabled(m_document.current() != nullptr); };
    enable();
    connect(&m_document, &Document::outputsChanged, this, enable);
}

void InputPanel::offerSounds(const MeasureSetup& setup, AudioRunner& recorder)
{
    QPushButton* live = offer({}, [this, &setup, &recorder] {
        if (recorder.isRunning()) {
            recorder.stop();
            return;
        }
        const MeasureSettings settings = setup.completeSettings();
        if (settings.outputDevice.empty() || settings.inputDevice.empty()) {
            emit recorder.reported(tr("First choose the output and the microphone under Measure."),
                                   NoticeKind::Warning);
            return;
        }
        const QString file = QFileDialog::getOpenFileName(this, tr("Choose the music"));
        if (file.isEmpty())
            return;
        recorder.run([draft = &m_draft, settings, file](AudioSystem& audio, const RunControl& control,
                                                        const auto& job) {
            job.deliver([draft, input = recordMusic(audio, settings, toPath(file), 30, control)] {
                draft->setInput(input);
            });
        });
    });
    live->setToolTip(tr("Plays its first 30 seconds, with the devices and the level of the Measure page"));
    const auto showState = [live, &recorder] {
        live->setText(recorder.isRunning() ? tr("Stop") : tr("Play and record music…"));
    };
    showState();
    connect(&recorder, &AudioRunner::stateChanged, this, showState);
    offerFile(tr("Open what was played…"), [](const auto& path, LabInput before) {
        return withSound(std::move(before), readSoundPath(path, 1));
    });
    offerFile(tr("Open its recording…"), [](const auto& path, LabInput before) {
        return withSound(std::move(before), readSoundPath(path, 2));
    });
}

} // namespace polewright
