#pragma once

#include "audio/preview/crossfader.h"
#include "audio/progress.h"
#include "core/signal/units.h"

namespace polewright {

/// The last step before the device: mutes, the volume, the safety limiter and the meters. Nothing leaves it
/// that is not finite, beyond full scale, or more than 12 dB above full scale times the volume.
class OutputStage {
public:
    /// @param fadesIn For a programme that does not start from silence.
    OutputStage(std::size_t channels, double sampleRateHz, double volumeDb, bool fadesIn);

    /// Audio thread. @param block Is muted in place. @param output Interleaved, with at least as many
    /// channels.
    void render(Crossfader::Block& block, std::size_t frames, std::span<float> output) noexcept;

    // Any thread may call these.
    void setVolumeDb(double volumeDb) noexcept { m_wantedGain = dbToGain(std::min(volumeDb, 0.0)); }
    /// Fades within 20 ms. Before the first block it holds at once. @param channel From 0.
    void setMuted(std::size_t channel, bool isMuted) noexcept { m_mutes[channel].isWanted = isMuted; }
    /// Fades to silence within 20 ms, for good.
    void stop() noexcept { m_isStopping = true; }
    [[nodiscard]] bool hasStopped() const noexcept { return m_hasStopped; }
    /// How many frames would have passed the ceiling.
    [[nodiscard]] std::size_t limitedFrames() const noexcept { return m_limitedFrames; }
    /// The peaks since the last call, and the level of the last 0.2 s or so.
    [[nodiscard]] std::vector<MeterReading> takeReadings();

private:
    struct Meter {
        std::atomic<double> peak{0};
        std::atomic<double> meanSquare{0};
    };
    static_assert(std::atomic<double>::is_always_lock_free);

    struct Mute {
        std::atomic<bool> isWanted{false};
        std::optional<double> opening; ///< From 0 to 1. The audio thread's own.
    };

    void mute(Crossfader::Block& block, std::size_t frames) noexcept;
    void meter(std::span<const float> output, std::size_t frames) noexcept;

    double m_sampleRateHz;
    double m_gain = 0; ///< The audio thread's own, like the next three.
    double m_gainStep = 0;
    double m_aimedGain = -1;
    double m_limiterGain = 1;
    std::vector<Meter> m_meters;
    std::vector<Mute> m_mutes;
    std::atomic<double> m_wantedGain{0};
    std::atomic<bool> m_isStopping{false};
    std::atomic<bool> m_hasStopped{false};
    std::atomic<std::size_t> m_limitedFrames{0};
};

} // namespace polewright
