#pragma once

#include "core/filter/speaker_position.h"

#include <filesystem>
#include <memory>
#include <optional>
#include <span>

namespace polewright {

struct OpenedSound;

/// A sound file of any length, a block at a time. Samples are interleaved, and full scale is 1.
/// Where the file names all its channels, they come in WAVE's order, whatever its own is.
class SoundReader {
public:
    /// @throws Error
    explicit SoundReader(const std::filesystem::path& path);
    ~SoundReader();
    SoundReader(const SoundReader&) = delete;
    SoundReader& operator=(const SoundReader&) = delete;

    [[nodiscard]] double sampleRateHz() const;
    [[nodiscard]] std::size_t channels() const;
    /// Of the channels as they are read. A file without a mask or a prescribed order names none.
    [[nodiscard]] const ChannelLayout& layout() const { return m_layout; }
    /// As the header tells it, if it does.
    [[nodiscard]] std::optional<std::size_t> frames() const;
    [[nodiscard]] const OpenedSound& opened() const { return *m_sound; }

    /// @return The number of frames, which is less than there is room for only at the end.
    std::size_t read(std::span<float> samples);
    std::size_t read(std::span<double> samples);
    /// At the end. @throws Error if the file is cut off, or could not be read to its end.
    void requireWhole(std::size_t framesRead) const;
    /// @return Whether the file can be read from there.
    bool seek(std::size_t frame);

private:
    std::unique_ptr<OpenedSound> m_sound;
    ChannelLayout m_layout;
    std::vector<std::size_t> m_storedPlaces;
};

} // namespace polewright
