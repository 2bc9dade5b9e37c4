#pragma once

#include "core/io/sound/sound_reader.h"

#include <string>

namespace polewright {

/// Writes a sound file a block at a time, in the likeness of another: with its rate, channels, layout and
/// tags, and with its sample format if the kind of file that the name's ending asks for can hold that. The
/// file appears only with commit. Every member throws Error.
class SoundWriter {
public:
    /// @param addedFrames How much longer than the model it will be.
    /// @param channels If not the model's, the layout is left out.
    SoundWriter(const std::filesystem::path& path, const SoundReader& model, std::size_t addedFrames,
                std::size_t channels);
    ~SoundWriter();
    SoundWriter(const SoundWriter&) = delete;
    SoundWriter& operator=(const SoundWriter&) = delete;

    /// 0 unless the samples are stored as plain integers.
    [[nodiscard]] int integerBits() const;
    /// Only such a file holds samples beyond full scale.
    [[nodiscard]] bool isFloatingPoint() const;
    [[nodiscard]] bool isLossy() const;
    [[nodiscard]] bool isFloat32LikeItsModel() const;
    [[nodiscard]] bool keepsSampleFormat() const;
    [[nodiscard]] std::string sampleFormatName() const;

    void write(std::span<const float> samples);
    void write(std::span<const double> samples);
    /// Full scale is 2^31, whatever the file's depth.
    void write(std::span<const int> samples);
    void commit();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace polewright
