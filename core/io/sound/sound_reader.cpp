#include "core/io/sound/sound_reader.h"

#include "core/io/sound/sound_access.h"
#include "core/io/sound/sound_layout.h"

namespace polewright {

SoundReader::SoundReader(const std::filesystem::path& path)
    : m_sound(std::make_unique<OpenedSound>(path)), m_layout(storedLayoutOf(*m_sound))
{
    ChannelLayout sorted = m_layout;
    std::ranges::sort(sorted);
    m_storedPlaces = placesOfAll(sorted, m_layout);
    if (!m_storedPlaces.empty())
        m_layout = sorted;
}

SoundReader::~SoundReader() = default;

double SoundReader::sampleRateHz() const
{
    return m_sound->info.samplerate;
}

std::size_t SoundReader::channels() const
{
    return m_sound->info.channels;
}

std::optional<std::size_t> SoundReader::frames() const
{
    return m_sound->info.frames == SF_COUNT_MAX ? std::nullopt
                                                : std::optional<std::size_t>(m_sound->info.frames);
}

std::size_t SoundReader::read(std::span<float> samples)
{
    const auto room = static_cast<sf_count_t>(samples.size() / channels());
    const std::size_t frames = m_sound->read(samples.data(), room);
    reorderFrames(samples.first(frames * channels()), m_storedPlaces);
    return frames;
}

std::size_t SoundReader::read(std::span<double> samples)
{
    const auto room = static_cast<sf_count_t>(samples.size() / channels());
    const std::size_t frames = m_sound->read(samples.data(), room);
    reorderFrames(samples.first(frames * channels()), m_storedPlaces);
    return frames;
}

void SoundReader::requireWhole(std::size_t framesRead) const
{
    m_sound->requireWhole(framesRead);
}

bool SoundReader::seek(std::size_t frame)
{
    return m_sound->seek(static_cast<sf_count_t>(frame));
}

} // namespace polewright
