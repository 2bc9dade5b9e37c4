#pragma once

#include <algorithm>
#include <atomic>
#include <span>
#include <vector>

namespace polewright {

/// A ring with one writer and one reader, neither of which waits or allocates.
class SampleRing {
public:
    explicit SampleRing(std::size_t capacity) : m_samples(capacity) {}

    /// Any thread.
    [[nodiscard]] std::size_t size() const noexcept
    {
        const std::size_t read = m_read.load(std::memory_order_acquire);
        return m_written.load(std::memory_order_acquire) - read;
    }

    /// The writer's thread. Takes all of them, or none if there is no room.
    template <class SampleAt>
    bool push(std::size_t count, SampleAt sampleAt) noexcept
    {
        if (size() + count > m_samples.size())
            return false;
        const std::size_t written = m_written.load(std::memory_order_relaxed);
        for (std::size_t i = 0; i < count; ++i)
            m_samples[(written + i) % m_samples.size()] = sampleAt(i);
        m_written.store(written + count, std::memory_order_release);
        return true;
    }

    bool push(std::span<const float> samples) noexcept
    {
        return push(samples.size(), [samples](std::size_t i) { return samples[i]; });
    }

    /// The reader's thread. Returns how many there were.
    std::size_t pop(std::span<float> samples) noexcept
    {
        const std::size_t count = std::min(samples.size(), size());
        const std::size_t read = m_read.load(std::memory_order_relaxed);
        for (std::size_t i = 0; i < count; ++i)
            samples[i] = m_samples[(read + i) % m_samples.size()];
        m_read.store(read + count, std::memory_order_release);
        return count;
    }

private:
    std::vector<float> m_samples;
    std::atomic<std::size_t> m_written{0};
    std::atomic<std::size_t> m_read{0};
};

} // namespace polewright
