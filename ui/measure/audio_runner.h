#pragma once

#include "audio/audio_system.h"
#include "audio/progress.h"
#include "ui/model/background_jobs.h"
#include "ui/widgets/notice.h"

namespace polewright {

/// Runs whatever touches the sound devices, one thing at a time, and tells the page how it goes.
class AudioRunner : public QObject {
    Q_OBJECT

public:
    using Job = std::function<void(AudioSystem&, const RunControl&, const BackgroundJobs::Context&)>;

    AudioRunner();

    /// For work that plays or records, which the user can stop.
    void run(Job job);
    /// For quick work, such as reading a file. What was last reported stays.
    void runQuietly(Job job);
    /// The output fades within 10 ms of the device's next block.
    void stop();

    [[nodiscard]] bool isBusy() const { return m_jobs.isBusy(); }
    [[nodiscard]] bool isRunning() const { return m_isRunning; }

signals:
    void stateChanged();
    void progressed(const Progress& progress);
    /// An empty text takes the last one away.
    void reported(const QString& text, Notice::Kind kind);

private:
    bool m_isRunning = false;
    AudioSystem m_audio; ///< Only the jobs touch it.
    BackgroundJobs m_jobs;
};

} // namespace polewright
