#include "core/io/sound/sound_reader.h"

#include "core/io/sound/sound_access.h"

namespace polewright {

SoundReader::SoundReader(const std::filesystem::path& path) : m_sound(std::make_unique<OpenedSound>(path)) {}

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
    return std::max<sf_count_t>(sf_readf_float(m_sound->file.get(), samples.data(), room), 0);
}

std::size_t SoundReader::read(std::span<double> samples)
{
    const auto room = static_cast<sf_count_t>(samples.size() / channels());
    return std::max<sf_count_t>(sf_readf_double(m_sound->file.get(), samples.data(), room), 0);
}

void SoundReader::requireWhole(std::size_t framesRead) const
{
    m_sound->requireWhole(framesRead);
}

bool SoundReader::seek(std::size_t frame)
{
    return sf_seek(m_sound->file.get(), static_cast<sf_count_t>(frame), SEEK_SET) >= 0;
}

} // namespace polewright
