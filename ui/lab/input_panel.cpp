#include "ui/lab/input_panel.h"

#include "audio/runs/music_run.h"
#include "audio/runs/recorded_sweep_run.h"
#include "core/io/lab/lab_files.h"
#include "core/io/measurement/measurement_file.h"
#include "ui/figures/instrument_scenes.h"
#include "ui/model/paths.h"
#include "ui/model/project_paths.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/path_form.h"

#include <QFileDialog>
#include <QPointer>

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
    std::erase_if(input.paths, [&](const LabPath& path) {
        return path.source == sound.source || path.measurement->impulseResponse() == nullptr;
    });
    input.paths.insert(sound.source == 1 ? input.paths.begin() : input.paths.end(), sound);
    input.name = input.paths.front().measurement->name +
                 (input.paths.size() > 1 ? " → " + input.paths.back().measurement->name : "");
    return input;
}

} // namespace

InputPanel::InputPanel(LabDraft& draft, const Document& document, MeasureSetup& setup, AudioRunner& recorder,
                       BackgroundJobs& reading)
    : m_draft(draft), m_document(document), m_reading(reading)
{
    makeColumn(*this);
    if (draft.is(LabToolKind::Model)) {
        offerFile(tr("Open a response…"), [](const auto& path, const LabInput& /*before*/) {
            return modelInputOf(std::make_shared<const Measurement>(readMeasurement(path)));
        });
        offerProject(tr("Take the current loudspeaker"),
                     [&document] { return modelInputOf(document.current()->measurements.front()); });
        const int firstForSweeps = layout()->count();
        offerSounds(setup, recorder);
        const auto showUseful = [this, firstForSweeps, end = layout()->count()] {
            for (int i = 0; i < end; ++i)
                layout()->itemAt(i)->widget()->setHidden((i < firstForSweeps) ==
                                                         (m_draft.settings().model.order > 1));
        };
        showUseful();
        connect(&draft, &LabDraft::settingsChanged, this, showUseful);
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

void InputPanel::offerSounds(MeasureSetup& setup, AudioRunner& recorder)
{
    const bool isMusic = m_draft.is(LabToolKind::Identify);
    auto* form = new PathForm(m_document, setup, {"input-channel"});
    connect(form, &PathForm::devicesWanted, this, &InputPanel::devicesWanted);
    QPushButton* live = offer({}, [this, form, &recorder] {
        try {
            if (recorder.isRunning())
                recorder.stop();
            else
                record(form->settings(), recorder);
        } catch (const Error& error) {
            emit recorder.reported(QString::fromUtf8(error.what()), NoticeKind::Warning);
        }
    });
    if (isMusic)
        live->setToolTip(
            tr("Plays its first 30 seconds, with the devices and the level of the Measure page"));
    layout()->addWidget(makeAdvanced(form));
    const auto showState = [live, &recorder,
                            start = isMusic ? tr("Play and record music…") : tr("Play and record a sweep")] {
        live->setText(recorder.isRunning() ? tr("Stop") : start);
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

void InputPanel::record(const MeasureSettings& settings, AudioRunner& recorder)
{
    const bool isMusic = m_draft.is(LabToolKind::Identify);
    const QString file = isMusic ? QFileDialog::getOpenFileName(this, tr("Choose the music")) : QString();
    if (isMusic && file.isEmpty())
        return;
    recorder.run([panel = QPointer(this), draft = &m_draft, settings,
                  file](AudioSystem& audio, const RunControl& control, const auto& job) {
        int views = 0;
        const auto watch = [&](const LiveView& view) {
            if (views++ % 4 != 0)
                return;
            job.deliver([panel, scene = liveLevelScene(view, {.fraction = 6})] {
                if (panel)
                    emit panel->watched(scene);
            });
        };
        job.deliver([draft, input = file.isEmpty() ? recordSweep(audio, settings, control)
                                                   : recordMusic(audio, settings, toPath(file), 30, control,
                                                                 watch)] { draft->setInput(input); });
    });
}

} // namespace polewright
