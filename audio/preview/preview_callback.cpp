#include "audio/preview/preview_callback.h"

#include "audio/tamed.h"

namespace polewright {

PreviewCallback::PreviewCallback(Layout layout, std::unique_ptr<Voice> first, double volumeDb, bool fadesIn)
    : programme(layout.channels * toFrames(1, layout.output.sampleRateHz)),
      voices(std::move(first), layout.output.sampleRateHz),
      stage(layout.outputChannels, layout.output.sampleRateHz, volumeDb, fadesIn),
      m_layout(std::move(layout)),
      m_captured(m_layout.channels * Crossfader::mostFrames),
      m_popped(m_captured.size()),
      m_dry(m_layout.channels),
      m_wet(m_layout.outputChannels)
{
    if (m_layout.reserveFrames > 0)
        m_follower.emplace(m_layout.channels, m_layout.output.sampleRateHz, m_layout.reserveFrames);
}

void PreviewCallback::process(std::span<const float> input, std::span<float> output,
                              bool /*isDropout*/) noexcept
{
    while (!input.empty()) {
        const std::size_t count =
            std::min(input.size(), Crossfader::mostFrames * m_layout.inputStreamChannels);
        capture(input.first(count));
        input = input.subspan(count);
    }
    const auto stride = static_cast<std::size_t>(m_layout.output.channels);
    if (m_follower && !output.empty() && m_follower->steer(programme, output.size() / stride))
        ++gaps;
    while (!output.empty()) {
        const std::size_t frames = std::min(output.size() / stride, Crossfader::mostFrames);
        render(output.first(frames * stride), frames);
        output = output.subspan(frames * stride);
    }
}

void PreviewCallback::capture(std::span<const float> input) noexcept
{
    const std::vector<int>& chosen = m_layout.inputChannels;
    const std::size_t frames = input.size() / m_layout.inputStreamChannels;
    for (std::size_t n = 0; n < frames; ++n) {
        for (std::size_t channel = 0; channel < m_layout.channels; ++channel)
            m_captured[n * m_layout.channels + channel] =
                tamed(input[n * m_layout.inputStreamChannels + chosen[channel] - 1]);
    }
    if (!programme.push(std::span(m_captured).first(frames * m_layout.channels)) && framesRendered > 0)
        ++gaps;
    framesCaptured += frames;
}

void PreviewCallback::fetch(std::size_t frames) noexcept
{
    const std::size_t channels = m_layout.channels;
    std::ranges::fill(m_popped, 0.0F);
    if (!m_isDry || programme.size() > 0) {
        m_isDry = programme.pop(std::span(m_popped).first(frames * channels)) < frames * channels;
        gaps += m_isDry && !isEnding ? 1 : 0;
    }
    for (std::size_t channel = 0; channel < channels; ++channel) {
        for (std::size_t n = 0; n < frames; ++n)
            m_dry[channel][n] = m_popped[n * channels + channel];
    }
}

void PreviewCallback::render(std::span<float> output, std::size_t frames) noexcept
{
    if (m_follower)
        m_follower->read(programme, m_dry, frames);
    else
        fetch(frames);
    voices.process(m_dry, m_wet, frames);
    stage.render(m_wet, frames, output);
    framesRendered += frames;
}

} // namespace polewright
