#pragma once

#include "core/io/sound/sound_reader.h"

#include <string>

namespace polewright {

/// Writes a sound file a block at a time, in the likeness of another: with its rate, tags and
/// pictures, and with its sample format if the kind of file that the name's ending asks for can hold that.
/// The file appears only with commit. Every member throws Error.
class SoundWriter {
public:
    /// @param addedFrames How much longer than the model it will be.
    /// @param layout Of the channels as they are given. They keep their numbers, but for Ogg's own order.
    SoundWriter(const std::filesystem::path& path, const SoundReader& model, std::size_t addedFrames,
                const ChannelLayout& layout);
    ~SoundWriter();
    SoundWriter(const SoundWriter&) = delete;
    SoundWriter& operator=(const SoundWriter&) = delete;

    /// What the file says of each channel that it is given, if anything.
    [[nodiscard]] const ChannelLayout& layout() const;
    /// 0 unless the samples are stored as plain integers.
    [[nodiscard]] int integerBits() const;
    /// Only such a file holds samples beyond full scale.
    [[nodiscard]] bool isFloatingPoint() const;
    [[nodiscard]] bool isLossy() const;
    [[nodiscard]] bool isFloat32LikeItsModel() const;
    [[nodiscard]] bool keepsSampleFormat() const;
    [[nodiscard]] std::string sampleFormatName() const;

    /// These may reorder the samples.
    void write(std::span<float> samples);
    void write(std::span<double> samples);
    /// Full scale is 2^31, whatever the file's depth.
    void write(std::span<int> samples);
    void commit();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace polewright
