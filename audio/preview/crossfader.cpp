#include "audio/preview/crossfader.h"

#include <functional>
#include <utility>

namespace polewright {

Crossfader::Crossfader(std::unique_ptr<Voice> first, double sampleRateHz)
    : m_fadeFrames(toFrames(0.05, sampleRateHz)), m_fadedFrames(m_fadeFrames), m_current(m_slots.data())
{
    m_current->voice = first.release();
}

Crossfader::~Crossfader()
{
    post(nullptr);
    collect();
    for (const Slot& slot : m_slots)
        delete slot.voice;
}

void Crossfader::post(std::unique_ptr<Voice> voice)
{
    delete m_next.exchange(voice.release());
}

void Crossfader::collect()
{
    for (Slot& slot : m_slots)
        delete slot.spent.exchange(nullptr);
}

void Crossfader::process(const Block& input, Block& output, std::size_t frames) noexcept
{
    if (m_fadedFrames >= m_fadeFrames && m_next.load() != nullptr)
        takeNextVoice();
    for (auto& channel : output)
        channel.fill(0);
    for (Slot& slot : m_slots) {
        if (slot.voice == nullptr)
            continue;
        addVoice(slot, input, output, frames);
        if (&slot == m_current)
            continue;
        slot.framesLeft -= std::min(frames, slot.framesLeft);
        if (slot.framesLeft == 0)
            slot.spent = std::exchange(slot.voice, nullptr);
    }
    m_fadedFrames = std::min(m_fadedFrames + frames, m_fadeFrames);
}

void Crossfader::takeNextVoice() noexcept
{
    Slot* quietest = nullptr;
    for (Slot& slot : m_slots) {
        if (slot.voice == nullptr && slot.spent.load() == nullptr) {
            slot.voice = m_next.exchange(nullptr);
            m_previous = std::exchange(m_current, &slot);
            m_previous->framesLeft = 2 * m_fadeFrames + m_previous->voice->ringFrames;
            m_fadedFrames = 0;
            return;
        }
        if (&slot != m_current && (quietest == nullptr || slot.framesLeft < quietest->framesLeft))
            quietest = &slot;
    }
    if (quietest != nullptr) // It must make room.
        quietest->framesLeft = std::min(quietest->framesLeft, m_fadeFrames);
}

void Crossfader::addVoice(Slot& slot, const Block& input, Block& output, std::size_t frames) noexcept
{
    const auto fadeAt = [this](std::size_t frame) {
        return frame >= m_fadeFrames
                   ? 1
                   : raisedCosine(static_cast<double>(frame) / static_cast<double>(m_fadeFrames));
    };
    std::array<double, mostFrames> inputGains{};
    std::array<double, mostFrames> outputGains{};
    for (std::size_t n = 0; n < frames; ++n) {
        if (&slot == m_current || &slot == m_previous)
            inputGains[n] = &slot == m_current ? fadeAt(m_fadedFrames + n) : 1 - fadeAt(m_fadedFrames + n);
        outputGains[n] = &slot == m_current ? 1 : fadeAt(slot.framesLeft - std::min(n, slot.framesLeft));
    }
    Voice& voice = *slot.voice;
    for (std::size_t channel = 0; channel < voice.faded.size(); ++channel)
        std::ranges::transform(input[channel], inputGains, voice.faded[channel].begin(), std::multiplies{});
    std::array<double, mostFrames> samples{};
    for (std::size_t channel = 0; channel < voice.room.size(); ++channel) {
        voice.engine.processOutput(channel, voice.faded, {samples.data(), frames});
        if (std::optional<FilterEngine>& room = voice.room[channel])
            room->process({samples.data(), frames});
        for (std::size_t n = 0; n < frames; ++n)
            output[channel][n] += outputGains[n] * samples[n];
    }
}

} // namespace polewright
