#include "audio/take/connection.h"

#include "core/base/limits.h"
#include "core/signal/curve.h"

#include <chrono>
#include <thread>
#include <utility>

namespace polewright {

Connection::Connection(Route route, const Tracks& tracks, std::size_t loopFrames)
    : m_route(std::move(route)),
      m_take(std::make_shared<Take>(tracks, loopFrames, m_route.output, m_route.input, m_route.inputChannels))
{
    m_streams.push_back(
        m_route.backend->start({m_route.isDuplex ? m_route.output : std::nullopt, m_route.input}, m_take));
}

Connection::~Connection()
{
    m_take->player.stop();
    for (double waitedSeconds = 0; m_take->player.framesRendered() > 0 && !m_take->player.hasStopped() &&
                                   waitedSeconds < (m_hasStalled ? 0.1 : 1);)
        waitedSeconds += m_route.backend->wait();
    while (!m_streams.empty()) {
        const StallWatch& side = m_streams.size() > 1 ? m_outputWatch : m_inputWatch;
        if (m_hasStalled && side.idleSeconds > 0.5)
            m_streams.back()->giveUp();
        m_streams.pop_back();
    }
}

void Connection::watch(StallWatch& side, std::size_t frames, double waitedSeconds, const Device& device)
{
    if (side.hasStalled(frames, waitedSeconds)) {
        m_hasStalled = true;
        throw Error("\"%1\" has stopped: it may have been unplugged. Check its cable, look for devices "
                    "again, and repeat the take.",
                    device.name);
    }
}

Connection::Blocks Connection::next(const Cancellation& cancellation)
{
    cancellation.throwIfRequested();
    const double waitedSeconds = m_route.backend->wait();
    Blocks blocks = m_take->queue.pop();
    if (m_take->queue.hasOverflowed())
        throw Error("The computer was too busy to take the recording, and samples were dropped. Close other "
                    "programs, and measure again.");
    watch(m_inputWatch, m_inputWatch.frames + blocks.front().size(), waitedSeconds, m_route.input.device);

    if (m_route.output && !m_route.isDuplex && m_streams.size() == 1) {
        // The output starts only once the microphone is awake.
        if (m_inputWatch.frames > 0)
            m_streams.push_back(m_route.backend->start({.output = m_route.output}, m_take));
        static_cast<void>(m_take->queue.pop());
        return Blocks(blocks.size());
    }
    if (m_route.output) {
        watch(m_outputWatch, m_take->player.framesRendered(), waitedSeconds, m_route.output->device);
        if (m_outputWatch.frames == 0)
            return Blocks(blocks.size());
    }

    if (recordedSeconds() < 1)
        m_earlyDropouts = m_take->dropouts;
    m_framesRecorded += blocks.front().size();
    if (!blocks.front().empty()) {
        m_meters = mapped(blocks, [this](const std::vector<double>& block) {
            if (!std::isfinite(meanSquare(block)))
                throw Error(
                    "\"%1\" sends samples that are not numbers. Plug it in again, or choose another input.",
                    m_route.input.device.name);
            return MeterReading{toDbfs(meanSquare(block)), toPeakDbfs(peakValue(block))};
        });
    }
    return blocks;
}

std::vector<Signal> recordFor(Connection& connection, double seconds, double sampleRateHz,
                              const Message& activity, const RunControl& control,
                              const std::function<void(const Connection::Blocks&)>& onBlocks)
{
    if (toFrames(seconds, sampleRateHz) > limits::frames)
        throw UsageError("A recording of %1 s passes the limit of %2 frames. Use fewer or shorter sweeps.",
                         std::round(seconds), limits::frames);
    std::vector<Signal> channels;
    const double startSeconds = connection.recordedSeconds();
    for (double share = 0; share < 1;) {
        const Connection::Blocks blocks = connection.next(control.cancellation);
        if (onBlocks)
            onBlocks(blocks);
        channels.resize(blocks.size(), {{}, sampleRateHz});
        for (std::size_t i = 0; i < blocks.size(); ++i)
            channels[i].samples.insert(channels[i].samples.end(), blocks[i].begin(), blocks[i].end());
        share = std::min((connection.recordedSeconds() - startSeconds) / seconds, 1.0);
        control.onProgress({activity, share, connection.meters()});
    }
    return channels;
}

void countDown(double seconds, const RunControl& control)
{
    constexpr double stepSeconds = 0.05;
    for (auto steps = static_cast<int>(std::ceil(seconds / stepSeconds)); steps > 0; --steps) {
        control.cancellation.throwIfRequested();
        control.onProgress({Message("Starting in %1 s", std::ceil(steps * stepSeconds)),
                            std::max(1 - steps * stepSeconds / seconds, 0.0)});
        std::this_thread::sleep_for(std::chrono::duration<double>(stepSeconds));
    }
}

} // namespace polewright
