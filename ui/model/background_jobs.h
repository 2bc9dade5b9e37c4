#pragma once

#include "core/base/cancellation.h"

#include <QObject>
#include <QThreadPool>

#include <functional>

namespace polewright {

/// Runs jobs one after another, away from the window's thread. A cancelled job is never heard from again.
class BackgroundJobs : public QObject {
    Q_OBJECT

public:
    /// A job's way back.
    class Context {
    public:
        Context(QObject* receiver, Cancellation cancellation)
            : m_receiver(receiver), m_cancellation(std::move(cancellation))
        {
        }

        [[nodiscard]] const Cancellation& cancellation() const { return m_cancellation; }
        /// Runs the function on the window's thread, unless the job is cancelled by then.
        void deliver(std::function<void()> function) const;

    private:
        QObject* m_receiver;
        Cancellation m_cancellation;
    };

    /// It must work on copies, and touch the window only through deliver.
    using Job = std::function<void(const Context&)>;

    /// @param thread From makeThread. Those that share one take turns on it.
    explicit BackgroundJobs(std::shared_ptr<QThreadPool> thread = makeThread());
    /// Cancels, and waits for the running job to notice.
    ~BackgroundJobs() override;

    static std::shared_ptr<QThreadPool> makeThread();

    void add(Job job);
    /// Cancels the older jobs first.
    void replace(Job job);
    void cancel();
    /// Waits until all that was added has run. Only for the end of the program.
    void finish() { m_pool->waitForDone(); }
    [[nodiscard]] bool isBusy() const { return m_pending > 0; }

signals:
    /// A job threw.
    void failed(const QString& message);
    void busyChanged(bool isBusy);

private:
    void setPending(int count);

    std::shared_ptr<QThreadPool> m_pool;
    Cancellation m_cancellation;
    int m_pending = 0;
};

} // namespace polewright
