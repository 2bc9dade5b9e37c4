#include "ui/measure/audio_runner.h"

namespace polewright {

AudioRunner::AudioRunner() : m_audio({demoRoomSimulation(4)}) // Slow enough to watch, and no more.
{
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { emit reported(message, Notice::Kind::Error); });
    connect(&m_jobs, &BackgroundJobs::busyChanged, this, [this](bool isBusy) {
        m_isRunning = m_isRunning && isBusy;
        emit stateChanged();
    });
}

void AudioRunner::run(Job job)
{
    emit reported({}, Notice::Kind::Success);
    emit progressed({Message("Opening the devices")});
    m_isRunning = true;
    runQuietly(std::move(job));
    emit stateChanged();
}

void AudioRunner::runQuietly(Job job)
{
    m_jobs.add([this, job = std::move(job)](const BackgroundJobs::Context& context) {
        const auto onProgress = [&](const Progress& progress) {
            context.deliver([this, progress] { emit progressed(progress); });
        };
        job(m_audio, {context.cancellation(), onProgress}, context);
    });
}

void AudioRunner::stop()
{
    if (!m_isRunning)
        return;
    m_jobs.cancel();
    emit reported(tr("Stopped. What was measured before is kept."), Notice::Kind::Warning);
}

} // namespace polewright
