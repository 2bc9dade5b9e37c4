#pragma once

#include "audio/backend.h"
#include "core/signal/signal.h"

#include <atomic>

namespace polewright {

/// Plays a signal on the last of a stream's output channels, and records the last of its input channels, for
/// as long as the signal lasts. All memory is taken before the stream starts.
class Take final : public StreamCallback {
public:
    /// @throws Error if a sample is not finite or beyond full scale.
    Take(const Signal& signal, const StreamConfig& config);

    void process(std::span<const float> input, std::span<float> output, bool isDropout) noexcept override;

    // Any thread may call these.
    /// Fades the output to silence within 10 ms, and then finishes.
    void stop() noexcept { m_isStopping = true; }
    [[nodiscard]] std::size_t framesDone() const noexcept { return m_framesDone; }
    [[nodiscard]] bool isFinished() const noexcept { return m_framesDone == m_playback.size(); }
    [[nodiscard]] bool hadDropout() const noexcept { return m_hadDropout; }

    /// @pre isFinished()
    [[nodiscard]] Signal recording() const;

private:
    std::vector<float> m_playback;
    std::vector<float> m_recording;
    double m_sampleRateHz;
    std::size_t m_outputChannels;
    std::size_t m_inputChannels;
    float m_gain = 1; ///< The audio thread's own.
    std::atomic<std::size_t> m_framesDone{0};
    std::atomic<bool> m_isStopping{false};
    std::atomic<bool> m_hadDropout{false};
    static_assert(std::atomic<std::size_t>::is_always_lock_free);
};

} // namespace polewright
