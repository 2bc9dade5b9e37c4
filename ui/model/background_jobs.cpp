#include "ui/model/background_jobs.h"

namespace polewright {

void BackgroundJobs::Context::deliver(std::function<void()> function) const
{
    QMetaObject::invokeMethod(
        m_receiver,
        [cancellation = m_cancellation, function = std::move(function)] {
            if (!cancellation.isRequested())
                function();
        },
        Qt::QueuedConnection);
}

BackgroundJobs::BackgroundJobs(std::shared_ptr<QThreadPool> thread) : m_pool(std::move(thread)) {}

std::shared_ptr<QThreadPool> BackgroundJobs::makeThread()
{
    // Always the same thread, as some sound systems demand.
    auto pool = std::make_shared<QThreadPool>();
    pool->setMaxThreadCount(1);
    pool->setExpiryTimeout(-1);
    return pool;
}

BackgroundJobs::~BackgroundJobs()
{
    m_cancellation.request();
    m_pool->waitForDone();
}

void BackgroundJobs::add(Job job)
{
    setPending(m_pending + 1);
    m_pool->start([this, context = Context(this, m_cancellation), job = std::move(job)] {
        try {
            context.cancellation().throwIfRequested();
            job(context);
        } catch (const std::exception& error) {
            context.deliver([this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
        context.deliver([this] { setPending(m_pending - 1); });
    });
}

void BackgroundJobs::replace(Job job)
{
    cancel();
    add(std::move(job));
}

void BackgroundJobs::cancel()
{
    m_cancellation.request();
    m_cancellation = {};
    setPending(0);
}

void BackgroundJobs::setPending(int count)
{
    const bool wasBusy = isBusy();
    m_pending = count;
    if (isBusy() != wasBusy)
        emit busyChanged(isBusy());
}

} // namespace polewright
