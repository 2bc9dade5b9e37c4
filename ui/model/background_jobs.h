#pragma once

#include "core/base/cancellation.h"

#include <QObject>
#include <QThreadPool>

#include <deque>
#include <functional>

namespace polewright {

/// Runs jobs one after another, away from the window's thread. A cancelled job is never heard from again.
class BackgroundJobs : public QObject {
    Q_OBJECT

public:
    /// A job's way back.
    class Context {
    public:
        Context(BackgroundJobs* receiver, Cancellation cancellation)
            : m_receiver(receiver), m_cancellation(std::move(cancellation))
        {
        }

        [[nodiscard]] const Cancellation& cancellation() const { return m_cancellation; }
        /// Runs the function on the window's thread, unless the job is cancelled by then.
        void deliver(std::function<void()> function) const;
        /// The same for news that must arrive even then, such as that a file was replaced.
        void deliverSurely(std::function<void()> function) const;
        /// How much is done, from 0 to 1.
        void reportShare(double share) const;

    private:
        BackgroundJobs* m_receiver;
        Cancellation m_cancellation;
    };

    /// It must work on copies, and touch the window only through deliver.
    using Job = std::function<void(const Context&)>;

    enum class OnCancel : std::uint8_t {
        Drop,
        Pause ///< For what a page shows: the work can be taken up again.
    };

    /// @param thread From makeThread. Those that share one take turns on it.
    explicit BackgroundJobs(std::shared_ptr<QThreadPool> thread = makeThread());
    /// Cancels, and waits for the running job to notice.
    ~BackgroundJobs() override;

    static std::shared_ptr<QThreadPool> makeThread();

    /// Has the window show this work, with its progress and a way to cancel it, if the owner is the window's.
    void announce(QObject& owner, const QString& activity, OnCancel onCancel = OnCancel::Drop);
    [[nodiscard]] const QString& activity() const { return m_activity; }

    void add(Job job);
    /// Cancels the older jobs first.
    void replace(Job job);
    /// Lets the running job finish, but takes the place of any that was waiting in the same way.
    void coalesce(Job job);
    void cancel();
    /// What the user's Cancel does.
    void interrupt();
    void resume();
    [[nodiscard]] bool isPaused() const { return !m_paused.empty(); }
    /// Waits until all that was added has run. Only for the end of the program.
    void finish() { m_pool->waitForDone(); }
    [[nodiscard]] bool isBusy() const { return !m_pending.empty(); }

signals:
    /// A job threw.
    void failed(const QString& message);
    /// Also when a pause ends.
    void busyChanged(bool isBusy);
    void progressed(double share);
    void interrupted();

private:
    void finishOne();

    std::shared_ptr<QThreadPool> m_pool;
    Cancellation m_cancellation;
    std::deque<Job> m_pending;
    std::deque<Job> m_paused;
    Job m_next;
    QString m_activity;
    OnCancel m_onCancel = OnCancel::Drop;
};

} // namespace polewright
