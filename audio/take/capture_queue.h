#pragma once

#include "audio/sample_ring.h"

#include <atomic>
#include <span>
#include <vector>

namespace polewright {

/// The input half of an audio callback: a ring with one writer and one reader, which never waits and reports
/// loss.
class CaptureQueue {
public:
    /// @param channels The ones to keep, from 1.
    CaptureQueue(std::vector<int> channels, int streamChannels, std::size_t capacityFrames);

    /// Audio thread.
    void push(std::span<const float> interleaved) noexcept;

    /// The reader's thread. All that has come in since the last call, channel by channel.
    [[nodiscard]] std::vector<std::vector<double>> pop();

    /// Any thread.
    [[nodiscard]] bool hasOverflowed() const noexcept { return m_hasOverflowed; }

private:
    std::vector<int> m_channels;
    std::size_t m_streamChannels;
    SampleRing m_ring; ///< Whole frames of the kept channels.
    std::atomic<bool> m_hasOverflowed{false};
};

} // namespace polewright
