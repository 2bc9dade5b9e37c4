#include "audio/take/capture_queue.h"

namespace polewright {

CaptureQueue::CaptureQueue(std::vector<int> channels, int streamChannels, std::size_t capacityFrames)
    : m_channels(std::move(channels)),
      m_streamChannels(streamChannels),
      m_ring(capacityFrames * m_channels.size())
{
}

void CaptureQueue::push(std::span<const float> interleaved) noexcept
{
    const std::size_t kept = m_channels.size();
    const auto sampleAt = [&](std::size_t i) {
        return interleaved[i / kept * m_streamChannels + m_channels[i % kept] - 1];
    };
    if (!m_ring.push(interleaved.size() / m_streamChannels * kept, sampleAt))
        m_hasOverflowed = true;
}

std::vector<std::vector<double>> CaptureQueue::pop()
{
    std::vector<float> interleaved(m_ring.size());
    m_ring.pop(interleaved);
    const std::size_t kept = m_channels.size();
    std::vector<std::vector<double>> channels(kept, std::vector<double>(interleaved.size() / kept));
    for (std::size_t i = 0; i < interleaved.size(); ++i)
        channels[i % kept][i / kept] = interleaved[i];
    return channels;
}

} // namespace polewright
