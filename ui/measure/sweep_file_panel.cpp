#include "ui/measure/sweep_file_panel.h"

#include "core/io/measurement/programme_file.h"
#include "ui/model/paths.h"
#include "ui/widgets/page_layout.h"

#include <QFileDialog>

namespace polewright {

SweepFilePanel::SweepFilePanel(const MeasureSetup& setup, AudioRunner& runner)
    : m_setup(setup),
      m_runner(runner),
      m_advice(
          makeExplanation(tr("First save a sweep's file for the player, or choose the one that it has."))),
      m_openRecording(new QPushButton(tr("Open a recording of it…")))
{
    m_openRecording->setToolTip(
        tr("The microphone's calibration file, if one is chosen, applies to the recording too"));
    m_openRecording->setEnabled(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 10, 0, 0);
    column->addWidget(m_advice);
    const auto offer = [&](QPushButton* button, bool isSaved, void (SweepFilePanel::*use)(const QString&)) {
        column->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, button, isSaved, use] {
            const QString title = button->text().remove(QStringLiteral("…"));
            const QString file =
                isSaved ? QFileDialog::getSaveFileName(this, title, tr("sweep.wav"), tr("WAV (*.wav)"))
                        : QFileDialog::getOpenFileName(
                              this, title, {},
                              tr("Sound (*.wav *.flac *.aif *.aiff *.m4a *.mp3 *.ogg);;All files (*)"));
            if (!file.isEmpty())
                (this->*use)(file);
        });
    };
    offer(new QPushButton(tr("Save a sweep's file…")), true, &SweepFilePanel::saveSweepFile);
    offer(new QPushButton(tr("Choose a sweep's file…")), false, &SweepFilePanel::openSweepFile);
    offer(m_openRecording, false, &SweepFilePanel::recordingChosen);
}

std::shared_ptr<const Programme> SweepFilePanel::referredProgramme() const
{
    const std::optional<int> channel = m_setup.settings().programme.referenceChannel;
    if (!m_programme || !channel)
        return m_programme;
    const auto referred = std::make_shared<Programme>(*m_programme);
    return referred->referTo(*channel) ? referred : m_programme; // The file decides, where the two differ.
}

void SweepFilePanel::saveSweepFile(const QString& file)
{
    m_runner.runQuietly([this, file, settings = m_setup.settings()](
                            AudioSystem& /*audio*/, const RunControl& /*control*/, const auto& job) {
        writeProgramme(toPath(file),
                       makeProgramme(settings.programme, settings.sampleRateHz.value_or(48'000)).tracks,
                       false);
        job.deliver([this, file] { openSweepFile(file); });
    });
}

void SweepFilePanel::chooseSweepOf(const QString& recording)
{
    auto* dialog = new QFileDialog(this, tr("Which sweep was played?"), QFileInfo(recording).path(),
                                   tr("Sound (*.wav *.flac *.aif *.aiff *.m4a *.mp3 *.ogg);;All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this, recording](const QString& file) {
        m_recording = recording;
        openSweepFile(file);
    });
    dialog->open();
}

void SweepFilePanel::openSweepFile(const QString& file)
{
    m_runner.runQuietly([this, file, recording = std::exchange(m_recording, {})](
                            AudioSystem& /*audio*/, const RunControl& /*control*/, const auto& job) {
        job.deliver([this, file, recording,
                     programme = std::make_shared<const Programme>(readProgramme(toPath(file)))] {
            m_programme = programme;
            m_advice->setText(
                tr("Start measuring here, and then play %1. Or record it elsewhere, and open the recording.")
                    .arg(QFileInfo(file).fileName()));
            m_openRecording->setEnabled(true);
            emit changed();
            if (!recording.isEmpty())
                emit recordingChosen(recording);
        });
    });
}

} // namespace polewright
