#include "audio/music.h"

#include "audio/tamed.h"
#include "core/base/message.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

#include <random>
#include <utility>

namespace polewright {
namespace {

/// With random phases and a period of 10 s, unlike the analyser's noise, whose repeating can be heard.
std::vector<double> listeningNoise(double sampleRateHz)
{
    const std::vector<double> binsHz =
        binFrequenciesHz(fastFftSize(toFrames(10, sampleRateHz)), sampleRateHz);
    std::mt19937 random;
    std::vector<Complex> bins(binsHz.size());
    for (std::size_t i = 0; i + 1 < bins.size(); ++i) {
        if (Band{20, 20'000}.contains(binsHz[i]))
            bins[i] =
                std::polar(1 / std::sqrt(binsHz[i]), 2 * pi * std::ldexp(static_cast<double>(random()), -32));
    }
    std::vector<double> noise = inverseFft(bins);
    const double gain = dbToGain(-20 - toDbfs(meanSquare(noise)));
    for (double& sample : noise)
        sample *= gain;
    return noise;
}

} // namespace

Music::Music(const std::filesystem::path& path)
{
    if (path.empty())
        return;
    m_rateHz = m_reader.emplace(path).sampleRateHz();
    if (read(1).front().empty())
        throw Error("%1 is empty: it has a header but no samples. Choose another file.", path);
    moveTo(0);
}

std::optional<double> Music::sampleRateHz() const
{
    return m_reader ? std::optional(m_rateHz) : std::nullopt;
}

std::optional<double> Music::lengthSeconds() const
{
    const std::optional<std::size_t> frames = m_reader ? m_reader->frames() : std::nullopt;
    return frames ? std::optional(static_cast<double>(*frames) / m_rateHz) : std::nullopt;
}

void Music::playAt(double streamRateHz)
{

    m_streamRateHz = streamRateHz;
    if (!m_reader) {
        m_rateHz = streamRateHz;
        m_noise = listeningNoise(streamRateHz);
    }
}

LoudnessSpectrum Music::spectrum()
{
    constexpr std::size_t count = 24;
    const std::size_t frames = m_reader ? m_reader->frames().value_or(0) : 0;
    Planar excerpts;
    for (std::size_t i = 0; i < count && frames > 0; ++i) {
        moveTo((frames - std::min(frames, LoudnessSpectrum::excerptFrames)) * i / (count - 1));
        for (const std::vector<double>& channel : read(LoudnessSpectrum::excerptFrames))
            excerpts.push_back(cutFrames(channel, 0, LoudnessSpectrum::excerptFrames));
    }
    moveTo(0);
    return {excerpts, m_rateHz};
}

void Music::seek(double seconds)
{
    if (!m_reader)
        return;
    m_seekFrame = toFrames(std::clamp(seconds, 0.0, lengthSeconds().value_or(1e9)), m_rateHz);
    if (!m_hasBegun) {
        moveTo(std::exchange(m_seekFrame, std::nullopt).value_or(0));
        m_fadesIn = m_frame > 0;
    }
}

Music::Planar Music::read(std::size_t frames)
{
    Planar planar(channels());
    if (!m_reader) {
        for (std::size_t n = 0; n < frames; ++n)
            planar.front().push_back(m_noise[m_frame++ % m_noise.size()]);
        return planar;
    }
    std::vector<float> interleaved(frames * planar.size());
    interleaved.resize(m_reader->read(std::span(interleaved)) * planar.size());
    for (std::size_t i = 0; i < interleaved.size(); ++i)
        planar[i % planar.size()].push_back(tamed(interleaved[i]));
    m_frame += planar.front().size();
    return planar;
}

void Music::moveTo(std::size_t frame)
{
    if (m_reader && m_reader->seek(frame))
        m_frame = frame;
}

Music::Planar Music::nextAtOwnRate(bool loops)
{
    m_hasBegun = true;
    const std::size_t blockFrames = toFrames(0.02, m_rateHz);
    Planar planar = read(blockFrames);
    if (planar.front().empty() && m_reader && m_frame > 0 && !m_seekFrame && m_hasReadOn)
        m_reader->requireWhole(m_frame);
    m_hasReadOn = !m_seekFrame;
    if (planar.front().empty() && (loops || m_seekFrame)) {
        m_fadesIn = m_seekFrame.has_value();
        moveTo(std::exchange(m_seekFrame, std::nullopt).value_or(0));
        planar = read(blockFrames);
    }
    for (std::vector<double>& channel : planar) {
        if (m_fadesIn)
            fadeIn(channel);
        if (m_seekFrame)
            fadeOut(channel);
    }
    m_fadesIn = m_seekFrame.has_value();
    if (const std::optional<std::size_t> frame = std::exchange(m_seekFrame, std::nullopt))
        moveTo(*frame);
    return planar;
}

std::vector<float> Music::next(bool loops)
{
    Planar planar = nextAtOwnRate(loops);
    // A resampler may hold back several blocks.
    for (; m_rateHz != m_streamRateHz; planar = nextAtOwnRate(loops)) {
        const bool isAtEnd = planar.front().empty();
        while (!isAtEnd && m_resamplers.size() < planar.size())
            m_resamplers.emplace_back(m_rateHz, m_streamRateHz);
        for (std::size_t i = 0; i < m_resamplers.size(); ++i)
            planar[i] = isAtEnd ? m_resamplers[i].finish() : m_resamplers[i].process(planar[i]);
        if (isAtEnd)
            m_resamplers.clear();
        if (isAtEnd || !planar.front().empty())
            break;
    }
    std::vector<float> interleaved(planar.front().size() * planar.size());
    for (std::size_t i = 0; i < interleaved.size(); ++i)
        interleaved[i] = static_cast<float>(planar[i % planar.size()][i / planar.size()]);
    return interleaved;
}

} // namespace polewright
