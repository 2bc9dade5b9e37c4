#pragma once

#include "audio/devices/backend.h"
#include "audio/take/capture_queue.h"
#include "audio/take/player.h"

namespace polewright {

/// The audio callback of every measurement. Its halves share nothing, so an input stream and an output stream
/// may call it from a thread each.
class Take final : public StreamCallback {
public:
    Take(const Tracks& tracks, std::size_t loopFrames, const std::optional<Port>& output, const Port& input,
         std::vector<int> inputChannels)
        : player(tracks, output ? output->channels : 0, loopFrames),
          queue(std::move(inputChannels), input.channels, toFrames(10, input.sampleRateHz))
    {
    }

    void process(std::span<const float> input, std::span<float> output, bool isDropout) noexcept override
    {
        if (!input.empty())
            queue.push(input);
        if (!output.empty())
            player.render(output);
        if (isDropout)
            ++dropouts;
    }

    Player player;
    CaptureQueue queue;
    std::atomic<std::size_t> dropouts{0};
};

} // namespace polewright
