#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "ui/model/background_jobs.h"
#include "ui/model/notice_kind.h"

namespace polewright {

/// The sound devices, and the one thread that may touch them.
class AudioHost : public QObject {
    Q_OBJECT

public:
    AudioSystem audio{{demoRoomSimulation(4)}}; // Slow enough to watch, and no more.
    std::shared_ptr<QThreadPool> worker = BackgroundJobs::makeThread();

signals:
    /// Whatever another runner plays must stop.
    void claimed(const QObject* runner);
};

/// Runs whatever one page does with the sound devices, and tells the page how it goes.
class AudioRunner : public QObject {
    Q_OBJECT

public:
    using Job = std::function<void(AudioSystem&, const RunControl&, const BackgroundJobs::Context&)>;

    /// @param stoppedText What is reported when the work is stopped.
    explicit AudioRunner(AudioHost& host, QString stoppedText = {});
    ~AudioRunner() override;

    /// For work that plays or records, which the user can stop.
    void run(Job job);
    /// For quick work, such as reading a file. What was last reported stays.
    void runQuietly(Job job);
    /// The output fades within 20 ms of the device's next block.
    void stop();

    [[nodiscard]] bool isBusy() const { return m_jobs.isBusy(); }
    [[nodiscard]] bool isRunning() const { return m_isRunning; }

signals:
    void stateChanged();
    void progressed(const Progress& progress);
    /// An empty text takes the last one away.
    void reported(const QString& text, NoticeKind kind);

private:
    bool m_isRunning = false;
    AudioHost& m_host;
    QString m_stoppedText;
    BackgroundJobs m_jobs;
};

} // namespace polewright
