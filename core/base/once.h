#pragma once

#include "core/base/cancellation.h"

#include <chrono>
#include <condition_variable>
#include <mutex>

namespace polewright {

/// A value that the first to ask works out, while the others wait. If that one fails, the next tries.
template <class Value>
class Once {
public:
    template <class Work>
    std::shared_ptr<const Value> get(const Work& work, const Cancellation& cancellation)
    {
        std::unique_lock lock(m_mutex);
        while (m_isBusy) {
            m_done.wait_for(lock, std::chrono::milliseconds(20));
            cancellation.throwIfRequested();
        }
        if (m_value)
            return m_value;
        m_isBusy = true;
        lock.unlock();
        const auto finish = [&](std::shared_ptr<const Value> value) {
            lock.lock();
            m_value = std::move(value);
            m_isBusy = false;
            m_done.notify_all();
        };
        try {
            finish(std::make_shared<const Value>(work()));
        } catch (...) {
            finish(nullptr);
            throw;
        }
        return m_value;
    }

    /// Null unless it is done.
    std::shared_ptr<const Value> known()
    {
        const std::scoped_lock lock(m_mutex);
        return m_value;
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_done;
    std::shared_ptr<const Value> m_value;
    bool m_isBusy = false;
};

} // namespace polewright
