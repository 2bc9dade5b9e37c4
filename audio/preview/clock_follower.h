#pragma once

#include "audio/sample_ring.h"
#include "core/filter/engine/system_engine.h"

namespace polewright {

/// Reads a ring that is filled on another clock. It resamples by a ratio that slowly follows the ring's fill,
/// so that the ring neither runs dry nor overflows. Only the constructor allocates.
class ClockFollower {
public:
    /// @param reserveFrames What should be left in the ring after each callback.
    ClockFollower(std::size_t channels, double sampleRateHz, std::size_t reserveFrames);

    /// Once for each callback, with all its frames. @return Whether the sound breaks off or jumps here.
    bool steer(SampleRing& ring, std::size_t frames) noexcept;
    /// The next part of that callback. Silence while the ring gathers its reserve.
    void read(SampleRing& ring, SystemEngine::Block& block, std::size_t frames) noexcept;

private:
    static constexpr std::size_t taps = 64;
    static constexpr std::size_t phases = 256;
    static constexpr std::size_t mostFetched = SystemEngine::mostFrames + 2;
    using Kernel = std::array<double, taps>;

    void skip(SampleRing& ring, std::size_t frames) noexcept;

    double m_sampleRateHz;
    std::size_t m_reserveFrames;
    std::vector<Kernel> m_kernels; ///< For each step from one frame to the next, with both ends.
    std::vector<float> m_popped;
    std::vector<std::array<double, taps + mostFetched>> m_history;
    std::array<double, 2> m_excessSeconds{}; ///< Over the reserve, smoothed once and twice.
    double m_ratio = 1;                      ///< Frames read for each that is played.
    double m_fraction = 0;
    bool m_isGathering = true;
};

} // namespace polewright
