#include "audio/take/capture_queue.h"

namespace polewright {

CaptureQueue::CaptureQueue(std::vector<int> channels, int streamChannels, std::size_t capacityFrames)
    : m_channels(std::move(channels)),
      m_streamChannels(streamChannels),
      m_capacityFrames(capacityFrames),
      m_ring(capacityFrames * m_channels.size())
{
}

void CaptureQueue::push(std::span<const float> interleaved) noexcept
{
    const std::size_t frames = interleaved.size() / m_streamChannels;
    const std::size_t written = m_framesWritten.load(std::memory_order_relaxed);
    if (written + frames - m_framesRead.load(std::memory_order_acquire) > m_capacityFrames) {
        m_hasOverflowed = true;
        return;
    }
    for (std::size_t frame = 0; frame < frames; ++frame) {
        const std::size_t slot = (written + frame) % m_capacityFrames * m_channels.size();
        for (std::size_t i = 0; i < m_channels.size(); ++i)
            m_ring[slot + i] = interleaved[frame * m_streamChannels + m_channels[i] - 1];
    }
    m_framesWritten.store(written + frames, std::memory_order_release);
}

std::vector<std::vector<double>> CaptureQueue::pop()
{
    const std::size_t read = m_framesRead.load(std::memory_order_relaxed);
    const std::size_t frames = m_framesWritten.load(std::memory_order_acquire) - read;
    std::vector<std::vector<double>> channels(m_channels.size(), std::vector<double>(frames));
    for (std::size_t frame = 0; frame < frames; ++frame) {
        const std::size_t slot = (read + frame) % m_capacityFrames * m_channels.size();
        for (std::size_t i = 0; i < channels.size(); ++i)
            channels[i][frame] = m_ring[slot + i];
    }
    m_framesRead.store(read + frames, std::memory_order_release);
    return channels;
}

} // namespace polewright
