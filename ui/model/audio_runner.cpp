#include "ui/model/audio_runner.h"

namespace polewright {

AudioRunner::AudioRunner(AudioHost& host, QString stoppedText)
    : m_host(host), m_stoppedText(std::move(stoppedText)), m_jobs(host.worker)
{
    connect(&host, &AudioHost::claimed, this, [this](const QObject* runner) {
        if (runner != this)
            stop();
    });
    connect(&m_jobs, &BackgroundJobs::failed, this,
            [this](const QString& message) { emit reported(message, NoticeKind::Error); });
    connect(&m_jobs, &BackgroundJobs::busyChanged, this, [this](bool isBusy) {
        m_isRunning = m_isRunning && isBusy;
        emit stateChanged();
    });
}

AudioRunner::~AudioRunner()
{
    emit m_host.claimed(this); // The thread is waited for, and music would never end.
}

void AudioRunner::run(Job job)
{
    emit reported({}, NoticeKind::Success);
    emit progressed({Message("Opening the devices")});
    m_isRunning = true;
    runQuietly(std::move(job));
    emit stateChanged();
}

void AudioRunner::runQuietly(Job job)
{
    emit m_host.claimed(this);
    m_jobs.add([this, job = std::move(job)](const BackgroundJobs::Context& context) {
        const auto onProgress = [&](const Progress& progress) {
            context.deliver([this, progress] { emit progressed(progress); });
        };
        job(m_host.audio, {context.cancellation(), onProgress}, context);
    });
}

void AudioRunner::stop()
{
    if (!m_isRunning)
        return;
    m_jobs.cancel();
    emit reported(m_stoppedText, NoticeKind::Warning);
}

} // namespace polewright
