#include "ui/model/background_jobs.h"

#include <mutex>
#include <utility>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace polewright {
namespace {

/// Otherwise glibc keeps, for each thread, as much as its largest job ever needed: twice what is in use.
void giveLargeBlocksBack()
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
    mallopt(M_TRIM_THRESHOLD, 4 << 20);
#endif
}

} // namespace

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

void BackgroundJobs::Context::deliverSurely(std::function<void()> function) const
{
    QMetaObject::invokeMethod(m_receiver, std::move(function), Qt::QueuedConnection);
}

void BackgroundJobs::Context::reportShare(double share) const
{
    deliver([jobs = m_receiver, share] { emit jobs->progressed(share); });
}

BackgroundJobs::BackgroundJobs(std::shared_ptr<QThreadPool> thread) : m_pool(std::move(thread)) {}

std::shared_ptr<QThreadPool> BackgroundJobs::makeThread()
{
    static std::once_flag once;
    std::call_once(once, giveLargeBlocksBack);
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

void BackgroundJobs::announce(QObject& owner, const QString& activity, OnCancel onCancel)
{
    setParent(&owner);
    m_activity = activity;
    m_onCancel = onCancel;
}

void BackgroundJobs::add(Job job)
{
    m_paused.clear();
    m_pending.push_back(job);
    m_pool->start([this, context = Context(this, m_cancellation), job = std::move(job)] {
        try {
            context.cancellation().throwIfRequested();
            job(context);
        } catch (const std::exception& error) {
            context.deliver([this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
        context.deliver([this] { finishOne(); });
    });
    if (m_pending.size() == 1)
        emit busyChanged(true);
}

void BackgroundJobs::replace(Job job)
{
    cancel();
    add(std::move(job));
}

void BackgroundJobs::coalesce(Job job)
{
    if (isBusy())
        m_next = std::move(job);
    else
        add(std::move(job));
}

void BackgroundJobs::cancel()
{
    const bool wasIdle = !isBusy() && !isPaused();
    std::exchange(m_cancellation, {}).request();
    m_pending.clear();
    m_paused.clear();
    m_next = nullptr;
    if (!wasIdle)
        emit busyChanged(false);
}

void BackgroundJobs::interrupt()
{
    if (!isBusy())
        return;
    std::exchange(m_cancellation, {}).request();
    if (m_next)
        m_pending.push_back(std::exchange(m_next, nullptr));
    if (m_onCancel == OnCancel::Pause)
        m_paused = m_pending;
    m_pending.clear();
    emit busyChanged(false);
    emit interrupted();
}

void BackgroundJobs::resume()
{
    for (Job& job : std::exchange(m_paused, {}))
        add(std::move(job));
}

void BackgroundJobs::finishOne()
{
    if (m_next)
        add(std::exchange(m_next, nullptr));
    m_pending.pop_front();
    if (!isBusy())
        emit busyChanged(false);
}

} // namespace polewright
