#pragma once

#include "core/filter/loudness.h"
#include "core/filter/speaker_position.h"
#include "core/io/sound/sound_reader.h"
#include "core/signal/time/resampler.h"

namespace polewright {

/// A sound file or pink noise, as blocks for a stream.
class Music {
public:
    /// @param path Empty for pink noise, at -20 dBFS, which never ends. @throws Error
    explicit Music(const std::filesystem::path& path);

    [[nodiscard]] std::size_t channels() const { return m_reader ? m_reader->channels() : 1; }
    [[nodiscard]] ChannelLayout layout() const { return m_reader ? m_reader->layout() : ChannelLayout(1); }
    /// Noise has none of its own.
    [[nodiscard]] std::optional<double> sampleRateHz() const;
    [[nodiscard]] std::optional<double> lengthSeconds() const;
    /// Of what `next` will read.
    [[nodiscard]] double positionSeconds() const { return static_cast<double>(m_frame) / m_rateHz; }

    /// Before the first block.
    void playAt(double streamRateHz);
    /// From excerpts of the whole length. Call it before the first block too.
    [[nodiscard]] LoudnessSpectrum spectrum();

    /// Some 20 ms, interleaved. Nothing means the end.
    [[nodiscard]] std::vector<float> next(bool loops);
    /// The next block fades out, and the one after it fades in at the new place.
    void seek(double seconds);

private:
    using Planar = std::vector<std::vector<double>>;

    [[nodiscard]] Planar read(std::size_t frames);
    void moveTo(std::size_t frame);
    [[nodiscard]] Planar nextAtOwnRate(bool loops);

    std::optional<SoundReader> m_reader;
    std::vector<double> m_noise;
    double m_rateHz = 48'000;
    double m_streamRateHz = 0;

    std::vector<Resampler> m_resamplers;
    std::size_t m_frame = 0;
    std::optional<std::size_t> m_seekFrame;
    bool m_fadesIn = false;
    bool m_hasBegun = false;
    bool m_hasReadOn = false; ///< The end was reached by reading, and not by a seek.
};

} // namespace polewright
