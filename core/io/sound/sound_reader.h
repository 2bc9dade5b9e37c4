#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <span>

namespace polewright {

struct OpenedSound;

/// A sound file of any length, a block at a time. Samples are interleaved, and full scale is 1.
class SoundReader {
public:
    /// @throws Error
    explicit SoundReader(const std::filesystem::path& path);
    ~SoundReader();
    SoundReader(const SoundReader&) = delete;
    SoundReader& operator=(const SoundReader&) = delete;

    [[nodiscard]] double sampleRateHz() const;
    [[nodiscard]] std::size_t channels() const;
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
};

} // namespace polewright
