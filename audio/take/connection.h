#pragma once

#include "audio/devices/stall_watch.h"
#include "audio/progress.h"
#include "audio/take/route.h"
#include "audio/take/take.h"

namespace polewright {

/// A route's open streams. They play tracks, and hand over what comes in from the moment that the output
/// starts. Destruction fades the output to silence first.
class Connection {
public:
    using Blocks = std::vector<std::vector<double>>; ///< One for each recorded channel.

    /// @param loopFrames If not 0, so many frames at the end of the tracks repeat. @throws Error
    Connection(Route route, const Tracks& tracks, std::size_t loopFrames = 0);
    ~Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    /// Waits a moment and returns what has come in, which may be nothing.
    /// @throws Error if a device has stopped or samples were lost. @throws Cancelled
    Blocks next(const Cancellation& cancellation);

    [[nodiscard]] double recordedSeconds() const
    {
        return static_cast<double>(m_framesRecorded) / m_route.input.sampleRateHz;
    }
    /// The last 0.1 s or so.
    [[nodiscard]] const std::vector<MeterReading>& meters() const { return m_meters; }
    /// Whether the host suspected lost samples after the first second, in which hosts fill their buffers.
    [[nodiscard]] bool hadDropout() const { return m_take->dropouts > m_earlyDropouts; }

private:
    void watch(StallWatch& side, std::size_t frames, double waitedSeconds, const Device& device);

    Route m_route;
    std::shared_ptr<Take> m_take;
    std::vector<std::unique_ptr<Stream>> m_streams;
    StallWatch m_inputWatch;
    StallWatch m_outputWatch;
    bool m_hasStalled = false;
    std::size_t m_framesRecorded = 0;
    std::size_t m_earlyDropouts = 0;
    std::vector<MeterReading> m_meters;
};

/// Records for so long, and reports it as the activity. @param onBlocks Sees each block first, and may throw.
std::vector<Signal> recordFor(Connection& connection, double seconds, double sampleRateHz,
                              const Message& activity, const RunControl& control,
                              const std::function<void(const Connection::Blocks&)>& onBlocks = {});

/// Waits in silence. @throws Cancelled
void countDown(double seconds, const RunControl& control);

} // namespace polewright
