#pragma once

#include <cstddef>
#include <utility>

namespace polewright {

/// Notices a stream that has stopped.
struct StallWatch {
    std::size_t frames = 0;
    double idleSeconds = 0;

    /// A device may take long to start, but once it runs it never pauses.
    bool hasStalled(std::size_t framesNow, double waitedSeconds)
    {
        idleSeconds = std::exchange(frames, framesNow) == framesNow ? idleSeconds + waitedSeconds : 0;
        return idleSeconds > (frames == 0 ? 6 : 1.3);
    }
};

} // namespace polewright
