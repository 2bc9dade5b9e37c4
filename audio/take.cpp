#include "audio/take.h"

#include "core/base/message.h"
#include "core/signal/curve.h"

namespace polewright {

Take::Take(const Signal& signal, const StreamConfig& config)
    : m_playback(mapped(signal.samples, [](double sample) { return static_cast<float>(sample); })),
      m_recording(m_playback.size()),
      m_sampleRateHz(config.sampleRateHz),
      m_outputChannels(config.outputChannels),
      m_inputChannels(config.inputChannels)
{
    if (!std::ranges::all_of(m_playback, [](float sample) { return std::abs(sample) <= 1; }))
        throw Error(
            "The test signal is not finite or is beyond full scale, so it was not played. Lower its level.");
}

void Take::process(std::span<const float> input, std::span<float> output, bool isDropout) noexcept
{
    std::ranges::fill(output, 0.0F);
    const std::size_t done = m_framesDone.load(std::memory_order_relaxed);
    const std::size_t frames = std::min(output.size() / m_outputChannels, m_playback.size() - done);
    const auto fadeStep = static_cast<float>(m_isStopping ? 100 / m_sampleRateHz : 0);
    for (std::size_t frame = 0; frame < frames; ++frame) {
        m_gain = std::max(m_gain - fadeStep, 0.0F);
        output[(frame + 1) * m_outputChannels - 1] = m_gain * m_playback[done + frame];
        if (const std::size_t index = (frame + 1) * m_inputChannels - 1; index < input.size())
            m_recording[done + frame] = input[index];
    }
    // Hosts flag the first blocks as they fill their buffers, while only silence plays.
    if (isDropout && frames > 0 && m_playback[done] != 0)
        m_hadDropout = true;
    m_framesDone = m_gain == 0 ? m_playback.size() : done + frames;
}

Signal Take::recording() const
{
    return {{m_recording.begin(), m_recording.end()}, m_sampleRateHz};
}

} // namespace polewright
