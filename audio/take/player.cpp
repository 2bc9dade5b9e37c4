#include "audio/take/player.h"

#include "core/base/expects.h"
#include "core/base/message.h"
#include "core/signal/curve.h"

namespace polewright {

Player::Player(const Tracks& tracks, int streamChannels, std::size_t loopFrames)
    : m_streamChannels(std::max(streamChannels, 1)), m_loopFrames(loopFrames)
{
    for (const auto& [channel, signal] : tracks) {
        expects(channel >= 1 && channel <= streamChannels && loopFrames <= signal.samples.size());
        if (!std::ranges::all_of(signal.samples, [](double sample) { return std::abs(sample) <= 1; }))
            throw Error("The test signal is not finite or is beyond full scale, so it was not played. Lower "
                        "its level.");
        m_tracks.push_back({static_cast<std::size_t>(channel - 1), mapped(signal.samples, [](double sample) {
                                return static_cast<float>(sample);
                            })});
        m_frames = signal.samples.size();
        m_fadeStep = static_cast<float>(100 / signal.sampleRateHz);
    }
}

void Player::render(std::span<float> interleaved) noexcept
{
    std::ranges::fill(interleaved, 0.0F);
    const std::size_t frames = interleaved.size() / m_streamChannels;
    const bool isStopping = m_isStopping;
    for (std::size_t frame = 0; frame < frames && m_position < m_frames; ++frame) {
        m_gain = isStopping ? std::max(m_gain - m_fadeStep, 0.0F) : m_gain;
        for (const Track& track : m_tracks)
            interleaved[frame * m_streamChannels + track.channel] = m_gain * track.samples[m_position];
        if (++m_position == m_frames)
            m_position -= m_loopFrames;
    }
    m_framesRendered += frames;
    if (isStopping && (m_gain == 0 || m_position == m_frames))
        m_hasStopped = true;
}

} // namespace polewright
