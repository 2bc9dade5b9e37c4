#pragma once

#include "core/measure/stimulus/programme.h"

#include <atomic>

namespace polewright {

/// The output half of an audio callback. It takes all its memory before the stream starts.
class Player {
public:
    /// @param loopFrames If not 0, so many frames at the end repeat for ever.
    /// @throws Error if a sample is not finite or beyond full scale.
    Player(const Tracks& tracks, int streamChannels, std::size_t loopFrames);

    /// Audio thread.
    void render(std::span<float> interleaved) noexcept;

    // Any thread may call these.
    /// Fades to silence within 10 ms.
    void stop() noexcept { m_isStopping = true; }
    [[nodiscard]] bool hasStopped() const noexcept { return m_hasStopped; }
    /// All that the device has taken, the silence after the end included.
    [[nodiscard]] std::size_t framesRendered() const noexcept { return m_framesRendered; }

private:
    struct Track {
        std::size_t channel; ///< From 0.
        std::vector<float> samples;
    };

    std::vector<Track> m_tracks;
    std::size_t m_streamChannels;
    std::size_t m_loopFrames;
    std::size_t m_frames = 0;
    float m_fadeStep = 1;
    std::size_t m_position = 0; ///< The audio thread's own, like the gain.
    float m_gain = 1;
    std::atomic<std::size_t> m_framesRendered{0};
    std::atomic<bool> m_isStopping{false};
    std::atomic<bool> m_hasStopped{false};
    static_assert(std::atomic<std::size_t>::is_always_lock_free);
};

} // namespace polewright
