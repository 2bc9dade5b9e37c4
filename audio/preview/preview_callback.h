#pragma once

#include "audio/devices/backend.h"
#include "audio/preview/clock_follower.h"
#include "audio/preview/output_stage.h"
#include "audio/sample_ring.h"

namespace polewright {

/// The audio callback of the preview. The programme comes through the ring: from a worker, or from the input
/// half, which may run on a thread of its own.
class PreviewCallback final : public StreamCallback {
public:
    struct Layout {
        std::size_t channels = 0;       ///< The programme's.
        std::size_t outputChannels = 0; ///< The port's first so many can be played on.
        Port output;
        std::size_t inputStreamChannels = 0;
        std::vector<int> inputChannels; ///< From 1, for each of the programme's.
        std::size_t reserveFrames = 0;  ///< For an input on a clock of its own: what the ring keeps in hand.
    };

    PreviewCallback(Layout layout, std::unique_ptr<Voice> first, double volumeDb, bool fadesIn);

    void process(std::span<const float> input, std::span<float> output, bool isDropout) noexcept override;

    SampleRing programme;
    Crossfader voices;
    OutputStage stage;
    std::atomic<bool> isEnding{false}; ///< No more will come, so running dry is no fault.
    std::atomic<std::size_t> framesCaptured{0};
    std::atomic<std::size_t> framesRendered{0};
    std::atomic<std::size_t> gaps{0};

private:
    void capture(std::span<const float> input) noexcept;
    void fetch(std::size_t frames) noexcept;
    void render(std::span<float> output, std::size_t frames) noexcept;

    Layout m_layout;
    std::vector<float> m_captured;
    std::vector<float> m_popped;
    Crossfader::Block m_dry;
    Crossfader::Block m_wet;
    std::optional<ClockFollower> m_follower;
    bool m_isDry = true;
};

} // namespace polewright
